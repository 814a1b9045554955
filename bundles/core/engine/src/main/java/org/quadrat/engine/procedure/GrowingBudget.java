package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Result;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.estimation.AnnotatedEstimate;
import org.quadrat.engine.estimation.ChosenEstimator;
import org.quadrat.engine.estimation.OutputEstimates;
import org.quadrat.engine.store.StoredSeries;
import org.quadrat.engine.summary.NestedRuns;
import org.quadrat.engine.summary.RetainedRuns;
import org.quadrat.engine.summary.RunSummary;

/**
 * Runs until every mean is known to within a tolerance, with one design that grows by a quarter at a time. After each
 * step the estimator gives the intervals that it would report, and the procedure stops on those.
 *
 * <p>Stopping at the first narrow interval would favour lucky ones. So an interval must meet the tolerance with a
 * margin, and the mean must not have moved by more than the tolerance in the last step.
 */
final class GrowingBudget {
    private static final int FEWEST_RUNS = 32;

    /** Every size but the last is a multiple of this, which suits a Sobol' sequence. */
    private static final int GRAIN = 8;

    private static final double MARGIN = 1.25;

    private final EvaluationSession session;
    private final RunSettings settings;
    private final Tolerance tolerance;
    private final Planner planner;
    private final Plan whole;
    private final NestedRuns nested;

    /**
     * Prepares the procedure.
     *
     * @param whole the plan of all the runs that may be made
     * @throws InvalidInputException if its sampler cannot add points one by one
     */
    GrowingBudget(EvaluationSession session, RunSettings settings, Plan whole) {
        this.session = session;
        this.settings = settings;
        this.whole = whole;
        tolerance = settings.tolerance().orElseThrow();
        planner = new Planner(session.plugins(), whole.transform());
        nested = new NestedRuns(session.problem().response().outputCount());
        if (!planner.isSequence(whole.sampling().sampler(), session.settings())) {
            throw new InvalidInputException(
                    whole.sampling().sampler()
                            + " cannot add a few points at a time, which a budget with a tolerance needs; leave the sampler to auto, or give --n and --replicates in place of --runs");
        }
    }

    Outcome run() {
        session.startResult();
        long most = whole.sampling().n();
        List<String> names = session.problem().response().names();
        List<Estimate> previous = List.of();
        for (long done = 0,
                        size =
                                Math.min(
                                        most,
                                        roundedUp(Math.max(
                                                FEWEST_RUNS,
                                                4L * whole.transform().dimension())));
                ;
                done = size, size = Math.min(most, roundedUp(size + size / 4))) {
            Plan plan =
                    planner.plan(whole.sampling().sampler(), session.settings().withRuns(size));
            Plan marked = StoredSeries.markedAsBudget(plan);
            Plan added = done == 0 ? marked : marked.after(done);
            session.evaluate(session.points(added), nested.next(added.sampling()));

            DesignMatrix points = session.points(plan);
            Optional<ChosenEstimator> estimator = settings.estimatorFor(plan, session);
            RunSummary summary = settings.summaryFor(session.problem(), plan, estimator);
            nested.replay(plan.sampling(), summary.accumulator());
            List<Estimate> means = new OutputEstimates(
                            session.problem(),
                            points,
                            summary,
                            settings.goals(),
                            estimator.map(ChosenEstimator::forMeans))
                    .means(Optional.of(new RetainedRuns(session.problem(), points, summary))).stream()
                            .map(AnnotatedEstimate::estimate)
                            .toList();
            List<StoppingRule> rules = judge(names, means, previous, size == most);
            boolean met = rules.stream().allMatch(StoppingRule::isMet);
            if (met || size == most) {
                List<Note> notes = new ArrayList<>(
                        met
                                ? List.of()
                                : StoppingRule.complaints(
                                        rules,
                                        tolerance,
                                        "--runs",
                                        "all " + most + " runs of the budget have been made"));
                notes.addAll(Tolerance.uncovered(settings.goals(), session.problem()));
                return new ResultBuilder(session, settings.goals(), plan.plusNotes(notes), points, summary)
                        .build(
                                new OutputEstimates(session.problem(), points, summary, settings.goals(), estimator),
                                met ? Result.Ending.TOLERANCE_REACHED : Result.Ending.OUT_OF_EVALUATIONS);
            }
            previous = means;
        }
    }

    private static long roundedUp(long size) {
        return (size + GRAIN - 1) / GRAIN * GRAIN;
    }

    /** The first step has no earlier one to be checked against, and so ends the study only if it must. */
    private List<StoppingRule> judge(List<String> names, List<Estimate> means, List<Estimate> previous, boolean last) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> {
                    Estimate estimate = means.get(k);
                    double moved = !previous.isEmpty()
                            ? Math.abs(estimate.mean() - previous.get(k).mean())
                            : last ? 0 : Double.POSITIVE_INFINITY;
                    double halfWidth = StoppingRule.halfWidth(estimate);
                    return new StoppingRule(
                            names.get(k),
                            estimate,
                            Math.max(MARGIN * halfWidth, moved),
                            halfWidth,
                            tolerance.allowed(
                                    session.problem().response().outputs().get(k), estimate.mean()));
                })
                .toList();
    }
}
