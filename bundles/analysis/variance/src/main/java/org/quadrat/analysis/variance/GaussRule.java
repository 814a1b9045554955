package org.quadrat.analysis.variance;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The Gauss-Legendre rule of so many nodes on (0, 1). */
final class GaussRule {
    final double[] nodes;
    final double[] weights;

    GaussRule(int count) {
        nodes = new double[count];
        weights = new double[count];
        for (int i = 0; i < count; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            // Newton's method on Legendre's polynomial, which doubles the digits of that first guess at each step.
            for (int step = 0; step < 6; step++) {
                double value = x;
                double before = 1;
                for (int degree = 2; degree <= count; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                    before = value;
                    value = next;
                }
                slope = count * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = (1 + x) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    /** The polynomial through the values at the nodes, which start at {@code values[from]}. */
    double interpolate(double[] values, int from, double x) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            double term = values[from + i];
            for (int k = 0; k < nodes.length; k++) {
                term *= k == i ? 1 : (x - nodes[k]) / (nodes[i] - nodes[k]);
            }
            sum += term;
        }
        return sum;
    }

    double variance(DoubleUnaryOperator function) {
        double[] values = DoubleStream.of(nodes).map(function).toArray();
        double mean = IntStream.range(0, values.length)
                .mapToDouble(i -> weights[i] * values[i])
                .sum();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> weights[i] * Math.pow(values[i] - mean, 2))
                .sum();
    }
}
