package org.quadrat.engine.procedure;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.estimation.ChosenEstimator;
import org.quadrat.engine.estimation.EstimationGoals;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.RunSummary;

/**
 * A study's settings for {@code run} and {@code compare}, checked against each other and with their defaults filled in.
 *
 * @param estimator the plug-in that gives the error bars; empty where they come from the replicates
 * @param replicates how many there are, or with a tolerance how many there are at first
 * @param isBudget whether the runs are one design, whose size {@code --runs} gives
 */
public record RunSettings(
        EstimationGoals goals,
        Optional<Tolerance> tolerance,
        Optional<Spec> estimator,
        long replicates,
        boolean isBudget,
        EstimatorRequest.Purpose purpose) {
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
        return of(settings, EstimatorRequest.Purpose.RESULT);
    }

    static RunSettings of(Settings settings, EstimatorRequest.Purpose purpose) {
        Planner.requireOneSize(settings);
        boolean isBudget = settings.has(Settings.RUNS);
        Optional<Tolerance> tolerance = Tolerance.of(settings);
        Optional<Spec> estimator = estimator(
                settings, isBudget || settings.has(Settings.SURROGATE) || purpose == EstimatorRequest.Purpose.FITS);
        if (isBudget && estimator.isEmpty()) {
            throw new InvalidInputException(
                    "a budget is one design, and so has no replicates to give an error bar; leave the estimator to auto, or give --n and --replicates in place of --runs");
        }
        if (tolerance.isPresent() && estimator.isPresent() && !isBudget) {
            throw new InvalidInputException(
                    "a tolerance needs error bars from replicates, or else a budget; leave out the estimator "
                            + estimator.get() + ", or give the most runs with --runs");
        }
        Optional<Long> given = settings.find(Settings.REPLICATES);
        long replicates = tolerance.isPresent() && !isBudget
                ? Math.max(FEWEST_SEQUENTIAL_REPLICATES, given.orElse(USUAL_SEQUENTIAL_REPLICATES))
                : given.orElse(estimator.isPresent() ? 1 : USUAL_REPLICATES);
        return new RunSettings(EstimationGoals.of(settings), tolerance, estimator, replicates, isBudget, purpose);
    }

    /** Returns these settings without a tolerance, for runs that have been made already. */
    public static RunSettings ofFinishedRuns(Settings settings, EstimatorRequest.Purpose purpose) {
        return of(settings.without(Settings.TOLERANCE).without(Settings.RELATIVE_TOLERANCE), purpose);
    }

    /** Returns whether the user has asked by name for error bars from replicates. */
    public static boolean asksForReplicates(Settings settings) {
        return estimator(settings, true).isEmpty();
    }

    private static Optional<Spec> estimator(Settings settings, boolean usuallyAuto) {
        Optional<Spec> older = settings.find(Settings.ERROR)
                .filter(any -> settings.has(Settings.ERROR))
                .map(Spec::parse);
        Spec spec = settings.find(Settings.ESTIMATOR)
                .or(() -> older)
                .orElseGet(() -> Spec.parse(usuallyAuto ? Settings.AUTO : Settings.BY_REPLICATES));
        if (older.filter(other -> !other.name().equals(spec.name())).isPresent()) {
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
        return estimator.map(spec -> ChosenEstimator.of(
                spec, purpose, session.problem(), plan, session.settings(), session.plugins(), session.parallel()));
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
