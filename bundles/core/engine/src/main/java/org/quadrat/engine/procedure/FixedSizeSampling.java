package org.quadrat.engine.procedure;

import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.study.Result;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.estimation.ChosenEstimator;
import org.quadrat.engine.estimation.OutputEstimates;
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
        session.startClock();
        Optional<ChosenEstimator> estimator = settings.estimatorFor(plan, session);
        DesignMatrix points = session.points(plan);
        RunSummary summary = settings.summaryFor(session.problem(), plan, estimator);
        session.evaluate(points, summary.accumulator());
        OutputEstimates estimates =
                new OutputEstimates(session.problem(), points, summary, settings.goals(), estimator);
        return new ResultBuilder(session, settings.goals(), plan, points, summary)
                .build(estimates, Result.Ending.AS_PLANNED);
    }
}
