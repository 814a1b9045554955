package org.quadrat.engine.procedure;

import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.study.RecordedRuns;
import org.quadrat.api.study.Result;
import org.quadrat.engine.design.DefaultInputSpace;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.estimation.ChosenEstimator;
import org.quadrat.engine.estimation.OutputEstimates;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.store.StoredSeries;
import org.quadrat.engine.summary.BufferedEvaluations;
import org.quadrat.engine.summary.RunBuffer;
import org.quadrat.engine.summary.RunSummary;

/** The plainest procedure: it runs every point of one plan, and estimates the outputs. */
public final class FixedSizeSampling {
    private FixedSizeSampling() {}

    /**
     * Runs the plan.
     *
     * @throws InvalidInputException if the estimator refuses the plan, which it does before any run
     */
    public static Outcome run(EvaluationSession session, RunSettings settings, Plan plan) {
        session.startResult();
        Optional<ChosenEstimator> estimator = settings.estimatorFor(plan, session);
        DesignMatrix points = session.points(plan);
        RunSummary summary = settings.summaryFor(session.problem(), plan, estimator);
        session.evaluate(
                settings.isBudget() ? session.points(StoredSeries.markedAsBudget(plan)) : points,
                summary.accumulator());
        OutputEstimates estimates =
                new OutputEstimates(session.problem(), points, summary, settings.goals(), estimator);
        return new ResultBuilder(session, settings.goals(), plan, points, summary)
                .build(estimates, Result.Ending.AS_PLANNED);
    }

    /** Runs the plan, and keeps every run. */
    public static RecordedRuns record(EvaluationSession session, Plan plan) {
        Problem problem = session.problem();
        DesignMatrix points = session.points(plan);
        RunBuffer buffer = new RunBuffer(
                problem.response().outputCount(),
                Subsample.first(Math.toIntExact(plan.sampling().runs())));
        session.evaluate(points, buffer);
        return new RecordedRuns(
                new DefaultInputSpace(problem, session.plugins()),
                problem.response().names(),
                plan.sampling().n(),
                new BufferedEvaluations(points, buffer),
                session.notes(plan));
    }
}
