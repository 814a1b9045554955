package org.quadrat.engine.offline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.execution.Workers;
import org.quadrat.engine.problem.JointDistribution;
import org.quadrat.engine.problem.Problem;

/** Works out how a design file was made, since that decides what its runs guarantee. */
final class DesignVerifier {
    private DesignVerifier() {}

    /**
     * Returns the plan behind a file. The sampler is believed if it is named, can make this size and, where the seed
     * and the inputs are known, makes these very points. Unless it has made them, the plan has the file's own points.
     *
     * @param inputsKnown whether the problem's distributions are the user's, and not stand-ins
     * @param notes what is known of the file so far; this method adds to it, and the plan gets it all
     */
    static Plan of(
            Problem problem,
            DesignFile design,
            Settings settings,
            boolean inputsKnown,
            Plugins plugins,
            List<Note> notes) {

        Spec sampler = settings.find(Settings.SAMPLER).orElseThrow();
        Optional<Long> seed = settings.find(Settings.SEED);
        if (sampler.values().containsKey("pairs")) {
            throw new InvalidInputException(
                    design.table.file()
                            + " holds pairs of points for Sobol' indices; analyse it with: quadrat sensitivity STUDY --design DESIGN --results RESULTS");
        }
        if (!sampler.name().equals(Sampling.EXTERNAL) && (!sampler.name().equals(Settings.AUTO) || seed.isPresent())) {
            Plan made = new Planner(plugins, new InputTransform.Plain(problem.inputs()))
                    .plan(
                            sampler,
                            (settings.has(Settings.RUNS) && design.replicates() == 1
                                            ? settings.withRuns(design.n)
                                            : settings.without(Settings.RUNS)
                                                    .withN(design.n)
                                                    .withReplicates(design.replicates()))
                                    .withSeed(seed.orElse(0L)));
            if (seed.isEmpty() || !inputsKnown) {
                notes.addAll(made.notes());
                return explicit(
                        design,
                        made.sampling().sampler(),
                        seed.map(OptionalLong::of).orElse(OptionalLong.empty()),
                        made.design().guarantees(),
                        problem,
                        notes);
            }
            if (hasPoints(new DesignMatrix(made, problem.inputs(), Workers.threads(settings)), design)) {
                return made.plusNotes(notes);
            }
            notes.add(Note.warning(
                    "The design's points are not those of " + made.sampling().sampler() + " with seed " + seed.get()
                            + " for this study; has one of them been edited?"));
        }
        if (!(design.table instanceof RunsTable)) {
            notes.add(Note.info(
                    "Nothing is known of how this design was made. Its replicates, if a column marks them, are taken as independent, and the intervals allow for no bias. If it is Quadrat's, put its .json file beside it, or give "
                            + (inputsKnown ? "" : "--study, ") + "--sampler and --seed."));
        }
        return unverified(problem, design, notes);
    }

    /** Returns the plan of the file's own points, which are taken to be unbiased. Whether they are Latin is counted. */
    static Plan unverified(Problem problem, DesignFile design, List<Note> notes) {
        Set<Guarantee> guarantees = isLatin(design, problem.inputs())
                ? Set.of(Guarantee.UNBIASED, Guarantee.LATIN)
                : Set.of(Guarantee.UNBIASED);
        return explicit(design, Spec.parse(Sampling.EXTERNAL), OptionalLong.empty(), guarantees, problem, notes);
    }

    /** A value that was rounded for printing may have crossed the edge of its interval by a hundredth of that. */
    private static boolean isLatin(DesignFile design, JointDistribution inputs) {
        return design.replicates() == 1
                && inputs.isIndependent()
                && IntStream.range(0, inputs.size()).allMatch(j -> {
                    double[] sorted = DoubleStream.of(design.input(j)).sorted().toArray();
                    return IntStream.range(0, sorted.length)
                            .allMatch(i -> inputs.cdf(j, sorted[i]) * sorted.length >= i - 0.01
                                    && inputs.cdf(j, Math.nextDown(sorted[i])) * sorted.length <= i + 1.01);
                });
    }

    private static Plan explicit(
            DesignFile design,
            Spec sampler,
            OptionalLong seed,
            Set<Guarantee> guarantees,
            Problem problem,
            List<Note> notes) {
        return Plan.ofInputs(
                        new Sampling(sampler, design.n, design.replicates(), seed),
                        design.asDesign(guarantees),
                        problem.inputs())
                .plusNotes(notes);
    }

    private static boolean hasPoints(DesignMatrix points, DesignFile design) {
        double[][] made = new double[design.names.size()][design.rows.length];
        for (int first = 0; first < design.rows.length; first += 4096) {
            points.fill(first, Math.min(4096, design.rows.length - first), made, first);
        }
        return IntStream.range(0, made.length)
                .allMatch(j ->
                        DesignFile.firstDifference(made[j], design.input(j)).isEmpty());
    }
}
