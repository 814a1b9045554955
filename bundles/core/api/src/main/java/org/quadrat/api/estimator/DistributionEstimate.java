package org.quadrat.api.estimator;

import java.util.Map;
import java.util.Optional;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Settings;

/**
 * What an estimator has found of an output's distribution. For any figure that is missing here, the engine reports that
 * of the plain runs, which has no interval unless there are several replicates.
 *
 * @param quantiles by probability, for some of {@link Settings#QUANTILES}
 * @param cdf by threshold, for some of {@link Settings#CDF}
 */
public record DistributionEstimate(
        Optional<EstimatedValue> sd, Map<Double, EstimatedValue> quantiles, Map<Double, EstimatedValue> cdf) {
    public static final DistributionEstimate NONE = new DistributionEstimate(Optional.empty(), Map.of(), Map.of());

    public DistributionEstimate {
        quantiles = Map.copyOf(quantiles);
        cdf = Map.copyOf(cdf);
    }
}
