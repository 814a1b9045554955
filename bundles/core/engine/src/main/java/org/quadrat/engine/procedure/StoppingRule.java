package org.quadrat.engine.procedure;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Estimate;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.summary.ReplicateMeans;
import org.quadrat.lib.statistics.Student;

/**
 * Judges whether one output's mean is known well enough to stop. A procedure that stopped at the first narrow interval
 * would pick out the lucky ones, so this rule asks for more than the interval that is reported.
 *
 * @param errorBound how far the truth may be from the mean, with those allowances; infinite if there is no interval
 * @param studentBound the half-width of Student's interval, with the standard deviation at its upper bound
 * @param allowed the greatest error that is within the tolerance
 */
record StoppingRule(String output, Estimate estimate, double errorBound, double studentBound, double allowed) {
    /** The replicates' standard deviation is taken at the upper confidence bound that fails with this chance. */
    private static final double DOUBT = 0.1;

    /** An output's variance is taken to rest on a few runs if fewer than this many like the farthest would make it. */
    private static final int FEW_RUNS = 30;

    /** The most outputs that get a note on why they miss the tolerance. */
    private static final int MOST_COMPLAINTS = 10;

    /**
     * Judges an output whose estimate comes from replicates.
     *
     * @param floor gives the least error bound that is believed, from the one that the replicates show
     */
    static StoppingRule of(
            ResponseFunction.Output output,
            Estimate estimate,
            ReplicateMeans data,
            double confidence,
            Tolerance tolerance,
            DoubleUnaryOperator floor) {
        double mean = estimate.mean();
        double bound = halfWidth(estimate);
        double error = estimate.standardError().orElse(0);
        double studentBound = 0;
        if (error > 0) {
            double degrees = data.moments().varianceDegreesOfFreedom();
            studentBound = error
                    * Student.criticalValue(confidence, data.count() - 1.0)
                    * Math.sqrt(degrees / ChiSquaredDistribution.of(degrees).inverseCumulativeProbability(DOUBT));
            bound = Math.max(
                    bound,
                    Math.max(
                            Math.max(studentBound, floor.applyAsDouble(studentBound)),
                            unseen(data, estimate, (1 - confidence) / 2)));
        }
        return new StoppingRule(output.name(), estimate, bound, studentBound, tolerance.allowed(output, mean));
    }

    /** Where a few runs make the output's variance, others like them may all have been missed. */
    private static double unseen(ReplicateMeans data, Estimate estimate, double tail) {
        double farthest = Math.max(data.max() - estimate.mean(), estimate.mean() - data.min());
        double runs = data.effectiveRuns();
        return FEW_RUNS * Math.pow(farthest / estimate.sd().orElseThrow(), 2) > runs
                ? -Math.log(tail) * farthest / runs
                : 0;
    }

    boolean isMet() {
        return errorBound <= allowed;
    }

    /** Returns how many times as many independent replicates would meet the tolerance. */
    double shortfall() {
        return isMet() ? 1 : Math.pow(errorBound / allowed, 2);
    }

    /** Returns the distance from the mean to the farther end of its interval, which is infinite if there is none. */
    static double halfWidth(Estimate estimate) {
        return estimate.interval()
                .map(interval -> Math.max(interval.upper() - estimate.mean(), estimate.mean() - interval.lower()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the warnings that say why the tolerance is not met, and what the user can do.
     *
     * @param limit the option that limits the runs
     * @param cause why there were no more runs, as a clause
     */
    static List<Note> complaints(List<StoppingRule> rules, Tolerance tolerance, String limit, String cause) {
        return Stream.concat(
                        Stream.of(Note.warning("The tolerance was not reached: " + cause + ".")),
                        rules.stream()
                                .filter(rule -> !rule.isMet())
                                .limit(MOST_COMPLAINTS)
                                .map(rule -> rule.complaint(tolerance, limit)))
                .toList();
    }

    private Note complaint(Tolerance tolerance, String limit) {
        String reason;
        if (estimate.interval().isEmpty()) {
            reason = "it has no interval, so no tolerance can be met.";
        } else if (tolerance.absolute() == 0 && estimate.interval().get().contains(0)) {
            reason = "its mean cannot be told from 0, which no relative tolerance allows for; add --tolerance.";
        } else {
            reason = "its error may be " + Wording.rounded(errorBound, 2) + ", but the tolerance is "
                    + Wording.rounded(allowed, 2) + "; raise " + limit + " or the tolerance.";
        }
        return Note.warning(reason).about(output);
    }
}
