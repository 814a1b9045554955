package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Estimate;
import org.quadrat.engine.estimation.Jump;
import org.quadrat.engine.estimation.ReplicateEstimator;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.summary.ReplicateMeans;
import org.quadrat.lib.statistics.Student;

/**
 * Whether one output's mean is known well enough to stop. A run that stops at the first narrow interval picks out the
 * lucky ones, so this asks for more than the interval that is reported.
 *
 * @param reach how far the truth may be from the mean, with those allowances; infinite if there is no interval
 * @param scattered the part of that which the scatter of the replicates gives
 */
record StoppingRule(String output, Estimate estimate, double reach, double scattered, double allowed) {
    /** The replicates' standard deviation is taken at the upper bound that fails with this chance. */
    private static final double DOUBT = 0.1;

    /**
     * Judges an output.
     *
     * @param leastFor gives the least reach that is believable, from the one that the replicates show
     */
    static StoppingRule of(
            ResponseFunction.Output output,
            ReplicateMeans data,
            Jump.Search search,
            double confidence,
            Tolerance tolerance,
            DoubleUnaryOperator leastFor) {
        Estimate estimate = new ReplicateEstimator(confidence, false, new ArrayList<>())
                .estimate(output, data, Optional.empty(), search);
        double mean = estimate.mean();
        double reach = estimate.interval()
                .map(interval -> Math.max(interval.upper() - mean, mean - interval.lower()))
                .orElse(Double.POSITIVE_INFINITY);
        double error = estimate.standardError().orElse(0);
        double scattered = 0;
        if (error > 0) {
            double tail = (1 - confidence) / 2;
            double freedom = data.scatter().varianceFreedom();
            scattered = error
                    * Student.reach(confidence, data.scatter().count() - 1.0)
                    * Math.sqrt(freedom / ChiSquaredDistribution.of(freedom).inverseCumulativeProbability(DOUBT));
            reach = Math.max(
                    reach,
                    Math.max(Math.max(scattered, leastFor.applyAsDouble(scattered)), unseen(data, estimate, tail)));
        }
        return new StoppingRule(output.name(), estimate, reach, scattered, tolerance.allowed(mean));
    }

    /** Where a few runs make the output's variance, others like them may all have been missed. */
    private static double unseen(ReplicateMeans data, Estimate estimate, double tail) {
        double farthest = Math.max(
                data.extent().max() - estimate.mean(),
                estimate.mean() - data.extent().min());
        double runs = data.effectiveRuns();
        return ReplicateEstimator.FEW * Math.pow(farthest / estimate.sd().orElseThrow(), 2) > runs
                ? -Math.log(tail) * farthest / runs
                : 0;
    }

    boolean isMet() {
        return reach <= allowed;
    }

    /** How many times as many replicates would meet the tolerance. */
    double shortfall() {
        return isMet() ? 1 : Math.pow(reach / allowed, 2);
    }

    /** Why the tolerance is not met, with a way out. */
    Note complaint(Tolerance tolerance) {
        String reason;
        if (estimate.interval().isEmpty()) {
            reason = "it has no interval, so no tolerance can be met.";
        } else if (tolerance.absolute() == 0 && estimate.interval().get().contains(0)) {
            reason = "its mean cannot be told from 0, which no relative tolerance allows for; add --tolerance.";
        } else {
            reason = "its error may be " + Wording.rounded(reach, 2) + ", but the tolerance is "
                    + Wording.rounded(allowed, 2) + "; raise --max-evaluations or the tolerance.";
        }
        return Note.warning(reason).about(output);
    }
}
