package org.quadrat.lib.statistics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.distribution.Distribution;

/** The mean and the standard deviation of a distribution. Either is NaN or infinite where it does not exist. */
public record Moments(double mean, double sd) {
    private static final double STEP = 1.0 / 256;
    private static final int STEPS_EACH_WAY = 2100;

    /** Returns the distribution's own figures, or else those of the trapezoidal rule over its normal scores. */
    public static Moments of(Distribution distribution) {
        if (!Double.isNaN(distribution.mean())) {
            return new Moments(distribution.mean(), Math.sqrt(distribution.variance()));
        }
        return distribution.hasVarianceWithin(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                ? of(valuesAtNodes(distribution), weights())
                : new Moments(Double.NaN, Double.POSITIVE_INFINITY);
    }

    /** Returns the moments of some values, whose weights need not sum to 1. */
    public static Moments of(double[] values, double[] weights) {
        double total = DoubleStream.of(weights).sum();
        double middle = values[values.length / 2];
        double mean = middle
                + IntStream.range(0, values.length)
                                .mapToDouble(i -> weights[i] * (values[i] - middle))
                                .sum()
                        / total;
        return new Moments(
                mean,
                Math.sqrt(IntStream.range(0, values.length)
                                .mapToDouble(i -> weights[i] * (values[i] - mean) * (values[i] - mean))
                                .sum()
                        / total));
    }

    /** Returns the rule's normal scores, which lie evenly and symmetrically about 0. */
    public static double[] nodes() {
        return IntStream.range(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .mapToDouble(i -> (i + 0.5) * STEP)
                .toArray();
    }

    /** Returns the rule's weights, which sum to 1. */
    public static double[] weights() {
        return DoubleStream.of(nodes())
                .map(z -> STEP * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI))
                .toArray();
    }

    /** Returns a distribution's values at the rule's scores. */
    public static double[] valuesAtNodes(Distribution distribution) {
        double[] values = DoubleStream.of(nodes()).map(Normal::coordinate).toArray();
        distribution.quantiles(values, 0, values.length);
        return values;
    }
}
