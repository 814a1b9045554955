package org.quadrat.sampler.optimizedlhs;

import java.util.Arrays;
import org.quadrat.api.CancelledException;

/** Hickernell's (1998) centred discrepancy. A swap scales two rows of the matrix of its products over pairs. */
final class Discrepancy implements Criterion {
    static final int MOST_DIMENSIONS = 1000;

    private final double[][] columns;

    /** With 0 on the diagonal, whose products are kept apart. */
    private final double[][] pairs;

    private final double[] diagonal;
    private final double[] singles;
    private final double[] terms;

    Discrepancy(double[][] columns) {
        this.columns = columns;
        int n = columns[0].length;
        pairs = new double[n][n];
        diagonal = new double[n];
        singles = new double[n];
        terms = new double[n];
        for (int i = 0; i < n; i++) {
            CancelledException.check();
            double[] row = pairs[i];
            Arrays.fill(row, 1);
            singles[i] = 1;
            for (double[] x : columns) {
                double own = x[i];
                singles[i] *= single(own);
                for (int k = 0; k < n; k++) {
                    row[k] *= pair(own, x[k]);
                }
            }
            diagonal[i] = row[i];
            row[i] = 0;
        }
    }

    private static double pair(double x, double y) {
        return 1 + (Math.abs(x - 0.5) + Math.abs(y - 0.5) - Math.abs(x - y)) * 0.5;
    }

    private static double single(double x) {
        return 1 + (Math.abs(x - 0.5) - (x - 0.5) * (x - 0.5)) * 0.5;
    }

    @Override
    public double heat() {
        return 0.03;
    }

    /** In units of 1 / n<sup>2</sup>. */
    @Override
    public double change(int column, int a, int b) {
        double[] x = columns[column];
        compare(x, x[a], x[b], pairs[a], pairs[b], terms);
        terms[a] = 0;
        terms[b] = 0;
        double own = pair(x[b], x[b]) / pair(x[a], x[a]);
        double alone = single(x[b]) / single(x[a]);
        return 2 * Terms.sum(terms)
                + diagonal[a] * (own - 1)
                + diagonal[b] * (1 / own - 1)
                - 2.0 * x.length * (singles[a] * (alone - 1) + singles[b] * (1 / alone - 1));
    }

    private static void compare(
            double[] x, double first, double second, double[] firsts, double[] seconds, double[] into) {
        for (int k = 0; k < x.length; k++) {
            double before = pair(first, x[k]);
            double after = pair(second, x[k]);
            into[k] = (after - before) * (firsts[k] * after - seconds[k] * before) / (before * after);
        }
    }

    @Override
    public void swap(int column, int a, int b) {
        double[] x = columns[column];
        for (int k = 0; k < x.length; k++) {
            if (k != a && k != b) {
                double ratio = pair(x[b], x[k]) / pair(x[a], x[k]);
                pairs[k][a] = pairs[a][k] *= ratio;
                pairs[k][b] = pairs[b][k] /= ratio;
            }
        }
        double own = pair(x[b], x[b]) / pair(x[a], x[a]);
        diagonal[a] *= own;
        diagonal[b] /= own;
        double alone = single(x[b]) / single(x[a]);
        singles[a] *= alone;
        singles[b] /= alone;
    }
}
