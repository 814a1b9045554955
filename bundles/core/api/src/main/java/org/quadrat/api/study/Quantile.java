package org.quadrat.api.study;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The first value whose cumulative weight reaches a probability. Where a figure is empty, the result's notes say why.
 *
 * @param value from the runs of all replicates together
 * @param replicateMean the average of the replicates' own quantiles, which is biased if they are small
 * @param replicateVariance the variance of one replicate's quantile
 * @param replicateRange from the least of the replicates' quantiles to the greatest
 */
public record Quantile(
        OptionalDouble value,
        Optional<Interval> interval,
        double replicateMean,
        OptionalDouble replicateVariance,
        Interval replicateRange) {}
