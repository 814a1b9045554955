package org.quadrat.sampler.optimizedlhs;

import java.util.Arrays;
import org.quadrat.api.CancelledException;

/**
 * Morris and Mitchell's sum of the distances to the power -32, which the smallest rule. A change is relative to the
 * terms of the two rows, so that one close pair elsewhere does not make every other swap look harmless.
 */
final class Distances implements Criterion {
    private final double[][] columns;

    /** Squared, with infinity on the diagonal. */
    private final double[][] squares;

    /** A square of the usual size, which keeps the powers within the range of doubles. */
    private final double scale;

    private final double[] before;
    private final double[] after;

    Distances(double[][] columns) {
        this.columns = columns;
        int n = columns[0].length;
        squares = new double[n][n];
        before = new double[n];
        after = new double[n];
        scale = columns.length / 6.0;
        for (int i = 0; i < n; i++) {
            CancelledException.check();
            double[] row = squares[i];
            Arrays.fill(row, 1e-14 * scale);
            for (double[] x : columns) {
                double own = x[i];
                for (int k = 0; k < n; k++) {
                    row[k] += (own - x[k]) * (own - x[k]);
                }
            }
            row[i] = Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public double heat() {
        return 0.1;
    }

    private static double power(double ratio) {
        double second = ratio * ratio;
        double fourth = second * second;
        double eighth = fourth * fourth;
        return eighth * eighth;
    }

    /** What the first row's square to a point gains, and the second's loses. */
    private static double gain(double first, double second, double other) {
        return (second - first) * (second + first - 2 * other);
    }

    @Override
    public double change(int column, int a, int b) {
        double[] x = columns[column];
        weigh(squares[a], squares[b], scale, before);
        weighSwapped(x, x[a], x[b], squares[a], squares[b], scale, after);
        after[a] = before[a];
        after[b] = before[b];
        double old = Terms.sum(before);
        double next = Terms.sum(after);
        return (next - old) / (next + old);
    }

    private static void weigh(double[] firsts, double[] seconds, double scale, double[] into) {
        for (int k = 0; k < into.length; k++) {
            into[k] = power(scale / firsts[k]) + power(scale / seconds[k]);
        }
    }

    private static void weighSwapped(
            double[] x, double first, double second, double[] firsts, double[] seconds, double scale, double[] into) {
        for (int k = 0; k < into.length; k++) {
            double gain = gain(first, second, x[k]);
            into[k] = power(scale / (firsts[k] + gain)) + power(scale / (seconds[k] - gain));
        }
    }

    @Override
    public void swap(int column, int a, int b) {
        double[] x = columns[column];
        for (int k = 0; k < x.length; k++) {
            if (k != a && k != b) {
                double gain = gain(x[a], x[b], x[k]);
                squares[k][a] = squares[a][k] += gain;
                squares[k][b] = squares[b][k] -= gain;
            }
        }
    }
}
