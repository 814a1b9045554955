package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.estimation.AnnotatedEstimate;
import org.quadrat.engine.estimation.OutputEstimates;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.summary.NestedRuns;
import org.quadrat.engine.summary.RetainedRuns;
import org.quadrat.engine.summary.RunSummary;

/**
 * Runs until every mean is known to within a tolerance.
 *
 * <p>It doubles the size of each replicate for as long as the sampler can add points and the outputs fit into memory,
 * since a larger design gains more than further replicates do. After that it adds replicates. A tighter tolerance
 * passes through the same runs, so a store serves it. A {@link StoppingRule} judges each output after each step.
 */
final class SequentialSampling {
    private static final long FIRST_SIZE = 256;
    private static final long FIRST_SLOW_SIZE = 16;
    private static final long USUAL_MAXIMUM = 100_000_000;
    private static final long USUAL_SLOW_MAXIMUM = 10_000;

    /**
     * The error of a scrambled net falls no faster than n<sup>-3/2</sup> (Owen 1997), so doubling n divides it by at
     * most this. A greater gain is luck, and is not believed.
     */
    private static final double BEST_GAIN = Math.sqrt(8);

    /** The first step has no earlier one to be checked against, so its half-width is multiplied by this. */
    private static final double FIRST_MARGIN = 3;

    private final EvaluationSession session;
    private final RunSettings settings;
    private final Tolerance tolerance;
    private final Spec sampler;
    private final Planner planner;
    private final NestedRuns nested;

    /** The most runs that may be made, without those of the pilot. */
    private final long maximum;

    private Plan plan;
    private RunSummary summary;
    private List<StoppingRule> rules = List.of();

    SequentialSampling(EvaluationSession session, RunSettings settings, Plan first) {
        this.session = session;
        this.settings = settings;
        tolerance = settings.tolerance().orElseThrow();
        plan = first;
        sampler = first.sampling().sampler();
        planner = new Planner(session.plugins(), first.transform());
        ResponseFunction response = session.problem().response();
        nested = new NestedRuns(response.outputCount());
        maximum = session.settings()
                        .find(Settings.MAX_EVALUATIONS)
                        .orElse(response.isSlow() ? USUAL_SLOW_MAXIMUM : USUAL_MAXIMUM)
                - first.transform().pilotRuns();
        summary = emptySummary();
    }

    /**
     * Plans the first step for each sampler. Unless n is given, that is a small power of two which the maximum allows,
     * or else the sampler's usual size. The settings have a seed and a number of replicates.
     */
    static List<Plan> firstPlans(Planner planner, List<Spec> samplers, Settings settings, boolean slow) {
        if (settings.has(Settings.N)) {
            return planner.plan(samplers, settings);
        }
        long affordable = (settings.find(Settings.MAX_EVALUATIONS).orElse(USUAL_MAXIMUM)
                        - settings.find(Settings.PILOT).orElse(0L))
                / settings.find(Settings.REPLICATES).orElseThrow();
        try {
            return planner.plan(
                    samplers,
                    settings.withN(Long.highestOneBit(
                            Math.max(1, Math.min(affordable, slow ? FIRST_SLOW_SIZE : FIRST_SIZE)))));
        } catch (InvalidInputException notThatSize) {
            return planner.plan(samplers, settings);
        }
    }

    /** Runs until the tolerance is met, or the next step would pass the maximum. */
    Outcome run() {
        session.startResult();
        Optional<Plan> doubled = doubled();
        if (doubled.isPresent()) {
            addRows(plan);
        } else {
            session.evaluate(session.points(plan), summary.accumulator());
        }
        judge((output, halfWidth) -> FIRST_MARGIN * halfWidth);
        while (!isMet() && doubled.isPresent() && doubled.get().sampling().runs() <= maximum) {
            Plan added = doubled.get().after(plan.sampling().n());
            plan = doubled.get();
            summary = emptySummary();
            addRows(added);
            List<StoppingRule> earlier = rules;
            judge((output, halfWidth) -> earlier.get(output).studentBound() / BEST_GAIN);
            doubled = isMet() ? Optional.empty() : doubled();
        }
        while (!isMet()
                && doubled.isEmpty()
                && plan.sampling().runs() + plan.sampling().n() <= maximum) {
            addReplicates();
            judge((output, halfWidth) -> halfWidth);
        }
        return conclude();
    }

    private RunSummary emptySummary() {
        return settings.summaryFor(session.problem(), plan, Optional.empty());
    }

    /** Independent points are not doubled, since replicates give the same gain in finer steps. */
    private Optional<Plan> doubled() {
        return plan.guarantees(Guarantee.INDEPENDENT)
                        || !nested.canHold(2 * plan.sampling().runs())
                ? Optional.empty()
                : planner.grown(plan, 2 * plan.sampling().n());
    }

    private void addRows(Plan added) {
        session.evaluate(session.points(added), nested.next(added.sampling()));
        nested.replay(plan.sampling(), summary.accumulator());
    }

    /** Adds as many replicates as should meet the tolerance, but from a tenth to all of those that there are. */
    private void addReplicates() {
        long before = plan.sampling().replicates();
        double shortfall =
                rules.stream().mapToDouble(StoppingRule::shortfall).max().orElseThrow();
        plan = plan.withReplicates(Math.min(maximum / plan.sampling().n(), (long)
                Math.ceil((double) before * Math.max(1.1, Math.min(2, shortfall)))));
        session.evaluate(session.points(plan), before, summary.accumulator());
    }

    /** The least half-width that is believed for an output, given the one that its replicates show. */
    private interface Floor {
        double of(int output, double halfWidth);
    }

    /** The search for jumps is costly, and so waits until nothing else stands in the way. */
    private void judge(Floor floor) {
        DesignMatrix points = session.points(plan);
        OutputEstimates estimates = estimates(points);
        judge(floor, estimates.means(Optional.empty()));
        if (isMet() && estimates.needsJumpSearch()) {
            judge(floor, estimates.means(Optional.of(new RetainedRuns(session.problem(), points, summary))));
        }
    }

    private void judge(Floor floor, List<AnnotatedEstimate> means) {
        List<ResponseFunction.Output> outputs = session.problem().response().outputs();
        rules = IntStream.range(0, outputs.size())
                .mapToObj(k -> StoppingRule.of(
                        outputs.get(k),
                        means.get(k).estimate(),
                        summary.outputs().output(k),
                        settings.goals().confidence(),
                        tolerance,
                        halfWidth -> floor.of(k, halfWidth)))
                .toList();
    }

    private OutputEstimates estimates(DesignMatrix points) {
        return new OutputEstimates(session.problem(), points, summary, settings.goals(), Optional.empty());
    }

    private boolean isMet() {
        return rules.stream().allMatch(StoppingRule::isMet);
    }

    private Outcome conclude() {
        List<Note> notes = new ArrayList<>();
        if (!isMet()) {
            notes.addAll(StoppingRule.complaints(
                    rules,
                    tolerance,
                    "--max-evaluations",
                    "the next step would pass the maximum of "
                            + (maximum + plan.transform().pilotRuns()) + " evaluations"));
        }
        notes.addAll(Tolerance.uncovered(settings.goals(), session.problem()));
        if (!plan.sampling().sampler().equals(sampler)) {
            notes.add(Note.detail("The design grew by doubling; its points are those of "
                    + plan.sampling().sampler() + "."));
        }
        DesignMatrix points = session.points(plan);
        return new ResultBuilder(
                        session, settings.goals(), plan.shownAs(sampler).plusNotes(notes), points, summary)
                .build(estimates(points), isMet() ? Result.Ending.TOLERANCE_REACHED : Result.Ending.OUT_OF_EVALUATIONS);
    }
}
