package org.quadrat.dependence.elliptical;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.lib.statistics.Moments;

/**
 * A standardised input as a series in the Hermite polynomials of its normal score. If the scores of two inputs have the
 * correlation r, the inputs have the sum of a(k) b(k) r<sup>k</sup>, by Mehler's formula.
 */
final class HermiteSeries {
    private static final int TERMS = 200;
    private static final double[] NODES = Moments.nodes();
    private static final double[] WEIGHTS = Moments.weights();

    private final double[] values;
    private final double[] coefficients = new double[TERMS];
    private final boolean isFixed;
    private final boolean hasTies;

    HermiteSeries(Distribution distribution) {
        double[] raw = Moments.valuesAtNodes(distribution);
        Moments moments = Moments.of(raw, WEIGHTS);
        isFixed = moments.sd() == 0;
        hasTies = IntStream.range(raw.length * 2 / 5, raw.length * 3 / 5).anyMatch(i -> raw[i] == raw[i + 1]);
        values = DoubleStream.of(raw)
                .map(x -> (x - moments.mean()) / moments.sd())
                .toArray();
        double[] roots = IntStream.rangeClosed(0, TERMS).mapToDouble(Math::sqrt).toArray();
        for (int i = 0; i < NODES.length; i++) {
            double before = 0;
            double term = WEIGHTS[i] * values[i];
            for (int k = 1; k < TERMS; k++) {
                double next = (NODES[i] * term - roots[k - 1] * before) / roots[k];
                before = term;
                term = next;
                coefficients[k] += term;
            }
        }
    }

    boolean isFixed() {
        return isFixed;
    }

    boolean hasTies() {
        return hasTies;
    }

    /** Returns the correlation of the two inputs, as a function of that of their scores. */
    DoubleUnaryOperator correlationWith(HermiteSeries other) {
        DoubleUnaryOperator series = r -> {
            double sum = 0;
            for (int k = TERMS - 1; k > 0; k--) {
                sum = (sum + coefficients[k] * other.coefficients[k]) * r;
            }
            return sum;
        };
        int last = values.length - 1;
        double missingAbove = IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> WEIGHTS[i] * values[i] * other.values[i])
                        .sum()
                - series.applyAsDouble(1);
        double missingBelow = IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> WEIGHTS[i] * values[i] * other.values[last - i])
                        .sum()
                - series.applyAsDouble(-1);
        // The series of a discrete input converges slowly. What it lacks is known at the two ends, and matters only
        // near them.
        return r -> series.applyAsDouble(r) + (r > 0 ? missingAbove : missingBelow) * Math.pow(Math.abs(r), 3 * TERMS);
    }
}
