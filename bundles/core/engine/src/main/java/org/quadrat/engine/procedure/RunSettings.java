package org.quadrat.engine.procedure;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.estimation.ChosenEstimator;
import org.quadrat.engine.estimation.EstimationGoals;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.RunSummary;

/**
 * A study's settings for {@code run} and {@code compare}, checked against each other and with their defaults filled in.
 *
 * @param estimator the plug-in that gives the error bars; empty where they come from the replicates
 * @param replicates how many there are, or with a tolerance how many there are at first
 */
public record RunSettings(
        EstimationGoals goals, Optional<Tolerance> tolerance, Optional<Spec> estimator, long replicates) {
    static final long USUAL_REPLICATES = 10;

    /** A stopping rule needs a better estimate of the variance than a single interval does. */
    private static final long USUAL_SEQUENTIAL_REPLICATES = 16;

    private static final long FEWEST_SEQUENTIAL_REPLICATES = 10;

    /**
     * Resolves the settings.
     *
     * @throws InvalidInputException if they do not go together
     */
    public static RunSettings of(Settings settings) {
        Optional<Tolerance> tolerance = Tolerance.of(settings);
        Optional<Spec> estimator = estimator(settings);
        if (tolerance.isPresent() && estimator.isPresent()) {
            throw new InvalidInputException("a tolerance needs error bars from replicates; leave out "
                    + (settings.has(Settings.ESTIMATOR) ? "--estimator " : "--error ") + estimator.get());
        }
        Optional<Long> given = settings.find(Settings.REPLICATES);
        long replicates = tolerance.isPresent()
                ? Math.max(FEWEST_SEQUENTIAL_REPLICATES, given.orElse(USUAL_SEQUENTIAL_REPLICATES))
                : given.orElse(estimator.isPresent() ? 1 : USUAL_REPLICATES);
        return new RunSettings(EstimationGoals.of(settings), tolerance, estimator, replicates);
    }

    /** Returns these settings without a tolerance, for runs that have been made already. */
    public static RunSettings ofFinishedRuns(Settings settings) {
        return of(settings.without(Settings.TOLERANCE).without(Settings.RELATIVE_TOLERANCE));
    }

    private static Optional<Spec> estimator(Settings settings) {
        Spec older = Spec.parse(settings.find(Settings.ERROR).orElseThrow());
        Spec spec = settings.find(Settings.ESTIMATOR).orElse(older);
        if (settings.has(Settings.ERROR) && !spec.name().equals(older.name())) {
            throw new InvalidInputException(
                    "error is an older name for estimator, but the two differ; keep one of them");
        }
        if (spec.name().equals(Settings.BY_REPLICATES)) {
            Options.of(List.of(), spec);
            return Optional.empty();
        }
        return Optional.of(spec);
    }

    /**
     * Returns the estimator plug-in for a plan, if one is chosen.
     *
     * @throws InvalidInputException if it is unknown, or refuses the plan
     */
    Optional<ChosenEstimator> estimatorFor(Plan plan, EvaluationSession session) {
        return estimator.map(spec -> new ChosenEstimator(spec, plan, session.settings(), session.plugins()));
    }

    /** Creates an empty summary that keeps what these settings, and the estimator, need of a plan's runs. */
    RunSummary summaryFor(Problem problem, Plan plan, Optional<ChosenEstimator> chosen) {
        return RunSummary.of(
                problem,
                plan.sampling().n(),
                goals.probabilities(),
                goals.thresholds(),
                chosen.map(ChosenEstimator::runsToKeep).orElse(0));
    }
}
