package org.quadrat.sampler.optimizedlhs;

import java.util.stream.Stream;
import org.quadrat.api.CancelledException;

/**
 * The sum of the squared covariances of the columns (Owen 1994), which in a Latin hypercube have nearly one variance.
 */
final class Covariances implements Criterion {
    private final double[][] columns;
    private final double[][] products;

    Covariances(double[][] columns) {
        this.columns = columns;
        products = new double[columns.length][columns.length];
        double[] sums = Stream.of(columns).mapToDouble(Terms::sum).toArray();
        for (int j = 0; j < columns.length; j++) {
            CancelledException.check();
            for (int k = 0; k < j; k++) {
                double sum = -sums[j] * sums[k] / columns[j].length;
                for (int i = 0; i < columns[j].length; i++) {
                    sum += columns[j][i] * columns[k][i];
                }
                products[j][k] = sum;
                products[k][j] = sum;
            }
        }
    }

    @Override
    public double heat() {
        return 0.001;
    }

    private double gain(int column, int other, int a, int b) {
        return other == column
                ? 0
                : (columns[column][b] - columns[column][a]) * (columns[other][a] - columns[other][b]);
    }

    @Override
    public double change(int column, int a, int b) {
        double change = 0;
        for (int k = 0; k < columns.length; k++) {
            double gain = gain(column, k, a, b);
            change += gain * (2 * products[column][k] + gain);
        }
        return change;
    }

    @Override
    public void swap(int column, int a, int b) {
        for (int k = 0; k < columns.length; k++) {
            products[k][column] = products[column][k] += gain(column, k, a, b);
        }
    }
}
