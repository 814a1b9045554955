package org.quadrat.surrogate.gaussianprocess;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.lib.approximation.Cholesky;
import org.quadrat.lib.approximation.Vectors;

/**
 * The equations of ordinary kriging: a kernel's matrix K with its nugget, factored, and a constant mean that is
 * unknown.
 */
final class KrigingSystem {
    /** This share of the average diagonal is always added to the nugget, so that rounding cannot make K singular. */
    private static final double JITTER = 1e-13;

    final Cholesky factor;

    /** The whole amount that was added to the diagonal. */
    final double shift;

    /** The solution of K x = 1. */
    final double[] solvedOnes;

    /** The sum of that solution, which is the precision of the constant mean. */
    final double precision;

    private KrigingSystem(Cholesky factor, double shift, int runs) {
        this.factor = factor;
        this.shift = shift;
        solvedOnes = factor.solve(Vectors.ones(runs));
        precision = DoubleStream.of(solvedOnes).sum();
    }

    /** Factors the matrix, unless rounding has made it singular all the same. */
    static Optional<KrigingSystem> of(double[][] matrix, double nugget) {
        double shift = nugget
                + JITTER
                        * IntStream.range(0, matrix.length)
                                .mapToDouble(i -> matrix[i][i])
                                .average()
                                .orElseThrow();
        return Cholesky.of(matrix, shift)
                .map(factor -> new KrigingSystem(factor, shift, matrix.length))
                .filter(system -> system.precision > 0);
    }

    /** Returns the generalised least-squares estimate of the constant mean. */
    double constant(double[] values) {
        return Vectors.dot(solvedOnes, values) / precision;
    }

    /** Returns the coefficients a of the prediction, which is the constant plus the sum of a(i) k(x, x(i)). */
    double[] coefficients(double[] values) {
        double constant = constant(values);
        return factor.solve(
                DoubleStream.of(values).map(value -> value - constant).toArray());
    }

    /** Returns for each run 1 over the variance of its prediction from the other runs (Dubrule 1983). */
    double[] leaveOneOutPrecisions() {
        double[] diagonal = factor.inverseDiagonal();
        Arrays.setAll(diagonal, i -> diagonal[i] - solvedOnes[i] * solvedOnes[i] / precision);
        return diagonal;
    }

    /** Returns the weights of the runs in the best estimate of a quantity that has these covariances with them. */
    double[] weights(double[] covariances) {
        double[] weights = factor.solve(covariances);
        Vectors.add((1 - DoubleStream.of(weights).sum()) / precision, solvedOnes, weights, weights.length);
        return weights;
    }
}
