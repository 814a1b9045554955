package org.quadrat.engine.procedure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.ExplicitDesign;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.PickFreezeDesign;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.store.RunCache;
import org.quadrat.engine.summary.RunGroups;
import org.quadrat.internal.RunStores;

/** A problem, run at the caller's points. */
public record DefaultCubeModel(Problem problem, Plugins plugins, Optional<RunStores> stores, long seed)
        implements CubeModel {
    @Override
    public List<String> inputs() {
        return problem.inputs().names();
    }

    @Override
    public List<String> outputs() {
        return problem.response().names();
    }

    @Override
    public boolean hasIndependentInputs() {
        return problem.inputs().isIndependent();
    }

    @Override
    public boolean isSlow() {
        return problem.response().isSlow();
    }

    @Override
    public List<Note> notes() {
        return problem.notes();
    }

    @Override
    public double coordinate(int input, double value) {
        return problem.inputs().cdf(input, value);
    }

    @Override
    public void evaluate(long groups, int size, Replicate points, Groups receiver, Progress progress) {
        long runs = groups * size;
        Plan plan = new Plan(
                new Sampling(Spec.parse("analysis"), runs, 1, seed),
                new ExplicitDesign(runs, Set.of()),
                new InputTransform.Plain(problem.inputs()),
                false,
                List.of(),
                Optional.of(replicate -> points));
        EvaluationSession run = new EvaluationSession(
                problem,
                problem.study().settings().without(Settings.ON_FAILURE).without(Settings.RUNNER),
                plugins,
                Optional.empty());
        run.evaluate(
                run.points(plan),
                0,
                new RunGroups(problem.response().outputCount(), size, group -> receiver),
                progress);
    }

    @Override
    public Pairs pickFreeze(LongFunction<Groups> receivers, Progress progress) {
        return RunCache.during(problem, plugins, stores, progress, (recording, seeded) -> {
            Settings settings = seeded.without(Settings.PILOT).without(Settings.ERROR);
            Plan pairs = PickFreezeDesign.pairs(
                    problem.inputs(),
                    settings.find(Settings.SAMPLER).orElseThrow(),
                    settings.withReplicates(EvaluationSession.plannedReplicates(settings)),
                    plugins);
            Plan plan = PickFreezeDesign.runs(pairs, problem.inputs());
            Planner.requireAllowed(settings, plan.sampling());
            EvaluationSession run = new EvaluationSession(problem, settings, plugins, recording);
            RunGroups groups = new RunGroups(
                    problem.response().outputCount(),
                    problem.inputs().size() + 2,
                    group -> receivers.apply(group / pairs.sampling().n() + 1));
            run.evaluate(run.points(plan), 0, groups, progress);
            if (groups.failed() == pairs.sampling().runs()) {
                throw new RunFailedException("every pair has a run that failed. The first: " + groups.firstFailure());
            }
            List<Note> notes = run.notes(pairs);
            if (groups.failed() > 0) {
                notes.add(
                        Note.warning(groups.failed() + " of " + pairs.sampling().runs()
                                + " pairs had a run that failed, and were left out. The intervals do not include the bias that this brings. The first: "
                                + groups.firstFailure()));
            }
            return new Pairs(pairs.sampling(), plan.sampling().runs(), groups.failed(), notes);
        });
    }
}
