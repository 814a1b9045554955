package org.quadrat.surrogate.gaussianprocess;

import java.util.List;
import org.quadrat.api.surrogate.Predictor;
import org.quadrat.lib.approximation.Vectors;

/**
 * Predicts by a constant plus a weighted sum of the kernel's values at the runs, for several sets of weights at once.
 */
final class KrigingPredictor implements Predictor {
    private final ProductKernel kernel;
    private final double[] constants;
    private final double[][] coefficients;

    KrigingPredictor(ProductKernel kernel, double[] constants, double[][] coefficients) {
        this.kernel = kernel;
        this.constants = constants;
        this.coefficients = coefficients;
    }

    @Override
    public double[][] predict(double[][] points) {
        double[][] predictions = new double[constants.length][points[0].length];
        ProductKernel.Row row = kernel.new Row();
        double[] covariances = new double[kernel.runs()];
        for (int index = 0; index < points[0].length; index++) {
            write(row.at(points, index, covariances.length).values(covariances), predictions, index);
        }
        return predictions;
    }

    private void write(double[] covariances, double[][] predictions, int index) {
        for (int set = 0; set < constants.length; set++) {
            predictions[set][index] = constants[set] + Vectors.dot(coefficients[set], covariances);
        }
    }

    /** The kernel is a product, so to take an input from b is to swap one factor. */
    @Override
    public double[][][] predictMixed(double[][] a, double[][] b, List<List<Integer>> sets) {
        int n = kernel.runs();
        double[][][] predictions = new double[sets.size()][constants.length][a[0].length];
        ProductKernel.Row ofA = kernel.new Row();
        ProductKernel.Row ofB = kernel.new Row();
        double[] multiplier = new double[n];
        double[] exponent = new double[n];
        for (int index = 0; index < a[0].length; index++) {
            ofA.at(a, index, n);
            ofB.at(b, index, n);
            for (int s = 0; s < predictions.length; s++) {
                System.arraycopy(ofA.multiplier, 0, multiplier, 0, n);
                System.arraycopy(ofA.exponent, 0, exponent, 0, n);
                for (int j : sets.get(s)) {
                    swap(ofA.multipliers[j], ofB.multipliers[j], multiplier);
                    Vectors.add(-1, ofA.exponents[j], exponent, n);
                    Vectors.add(1, ofB.exponents[j], exponent, n);
                }
                write(ProductKernel.exponentiate(multiplier, exponent, multiplier), predictions[s], index);
            }
        }
        return predictions;
    }

    private static void swap(double[] old, double[] replacement, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] *= replacement[i] / old[i];
        }
    }
}
