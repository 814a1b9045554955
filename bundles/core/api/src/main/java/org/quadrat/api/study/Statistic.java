package org.quadrat.api.study;

import java.util.OptionalDouble;

/**
 * One figure of one output.
 *
 * @param probability of its quantile; empty for its mean
 */
public record Statistic(String output, OptionalDouble probability) {
    public static Statistic mean(String output) {
        return new Statistic(output, OptionalDouble.empty());
    }

    public static Statistic quantile(String output, double probability) {
        return new Statistic(output, OptionalDouble.of(probability));
    }
}
