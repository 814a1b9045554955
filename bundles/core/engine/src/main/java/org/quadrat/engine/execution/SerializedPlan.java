package org.quadrat.engine.execution;

import java.nio.file.Path;
import java.util.List;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.PickFreezeDesign;
import org.quadrat.engine.design.PilotRotation;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.design.PointSource;
import org.quadrat.engine.problem.JointDistribution;

/** Writes a plan as a message of the {@link RemoteProtocol}, from which another machine makes the very same points. */
final class SerializedPlan {
    private static final int SAMPLED = 1;
    private static final int PILOT = 2;
    private static final int PAIRS = 3;

    private SerializedPlan() {}

    /** Writes a plan whose points are made from its seed. */
    static byte[] write(Plan plan) {
        MessageWriter out = new MessageWriter(RemoteProtocol.Kind.PLAN)
                .whole(plan.sampling().replicates())
                .whole(plan.seed());
        List<PilotRotation> rotations =
                plan.transform() instanceof PilotRotation rotation ? List.of(rotation) : List.of();
        out.list(
                rotations,
                rotation -> out.list(
                        rotation.directions(), direction -> out.columns(new double[][] {direction}, direction.length)));
        PointSource source = plan.source();
        long skippedRows = 0;
        while (source instanceof PointSource.LaterRows later) {
            skippedRows += later.skippedRows();
            source = later.whole();
        }
        out.whole(skippedRows);
        if (source instanceof PointSource.Sampled sampled) {
            SerializedStudy.write(sampled.sampler(), out.count(SAMPLED).whole(sampled.n()));
        } else if (source instanceof PointSource.Pairs pairs) {
            SerializedStudy.write(pairs.sampler(), out.count(PAIRS).whole(pairs.n()));
            out.list(pairs.sets(), set -> out.list(set, out::count));
        } else if (source instanceof PointSource.PilotPoints pilot) {
            out.count(PILOT).whole(pilot.n());
        } else {
            throw new IllegalArgumentException("explicit points cannot be made again, and must be sent");
        }
        return out.finish();
    }

    /** Makes the plan again, with this machine's samplers. The study's files lie below {@code root}. */
    static Plan read(byte[] message, JointDistribution inputs, Path root, Plugins plugins) {
        MessageReader in = new MessageReader(message).require(RemoteProtocol.Kind.PLAN);
        long replicates = in.whole();
        long seed = in.whole();
        InputTransform transform = in
                .<InputTransform>list(() ->
                        new PilotRotation(inputs, in.list(() -> in.columns(1, inputs.size())[0]), List.of(), 0))
                .stream()
                .findFirst()
                .orElseGet(() -> new InputTransform.Plain(inputs));
        long skippedRows = in.whole();
        int source = in.count();
        long n = in.whole();
        Settings settings = Settings.NONE.withN(n).withReplicates(replicates).withSeed(seed);
        Plan whole = switch (source) {
            case SAMPLED -> new Planner(plugins, transform).plan(SerializedStudy.readSpec(in, root), settings);
            case PAIRS ->
                PickFreezeDesign.runs(
                        PickFreezeDesign.pairs(inputs, SerializedStudy.readSpec(in, root), settings, plugins),
                        inputs,
                        in.list(() -> in.list(in::count)));
            case PILOT -> Plan.pilot(transform, n, seed);
            default -> throw MessageReader.malformed("its source of points " + source + " is unknown");
        };
        return skippedRows > 0 ? whole.after(skippedRows) : whole;
    }
}
