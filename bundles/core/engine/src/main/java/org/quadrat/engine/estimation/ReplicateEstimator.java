package org.quadrat.engine.estimation;

import org.quadrat.engine.summary.ReplicateMeans;

/**
 * Estimates a mean by the average of R independent replicates. The variance of that average is s&sup2; / R, where
 * s&sup2; is the sample variance of the replicates' means, on R &minus; 1 degrees of freedom (Stein 1987, equation 8).
 * This holds for any unbiased design, and is what the engine does where no estimator plug-in is chosen.
 */
final class ReplicateEstimator {
    private ReplicateEstimator() {}

    /**
     * Estimates one output's mean.
     *
     * @param independentRuns whether single runs are independent, so that one replicate has an error bar too
     */
    static MeanEstimate of(ReplicateMeans data, boolean independentRuns) {
        double replicates = (double) data.count();
        if (independentRuns && replicates == 1) {
            double variance = data.varianceWithin() / (data.effectiveRuns() - 1);
            return new MeanEstimate(data.mean(), variance, variance, data.effectiveRuns() - 1);
        }
        double variance = data.moments().variance();
        return new MeanEstimate(data.mean(), variance / replicates, variance, replicates - 1);
    }
}
