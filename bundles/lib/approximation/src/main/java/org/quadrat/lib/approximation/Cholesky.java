package org.quadrat.lib.approximation;

import java.util.Optional;
import org.quadrat.api.CancelledException;

/**
 * The factor L of a positive definite matrix K = L L<sup>T</sup>. Matrices here are lower triangles, whose row i has i
 * + 1 values. A likelihood search needs the inverse's entries hundreds of times, and Hipparchus gives those only
 * through a full solve, which takes six times the operations.
 */
public final class Cholesky {
    private final double[][] rows;

    private Cholesky(double[][] rows) {
        this.rows = rows;
    }

    /** Factors a matrix with {@code shift} added to its diagonal, unless that is not positive definite to rounding. */
    public static Optional<Cholesky> of(double[][] matrix, double shift) {
        double[][] rows = new double[matrix.length][];
        for (int i = 0; i < rows.length; i++) {
            CancelledException.check();
            double[] row = matrix[i].clone();
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Vectors.dot(row, rows[j], j)) / rows[j][j];
            }
            double pivot = row[i] + shift - Vectors.dot(row, row, i);
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
            rows[i] = row;
        }
        return Optional.of(new Cholesky(rows));
    }

    /** Returns the natural logarithm of the determinant of K. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += 2 * Math.log(rows[i][i]);
        }
        return sum;
    }

    /** Returns the x for which L x = b. */
    public double[] solveLower(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < rows.length; i++) {
            x[i] = (x[i] - Vectors.dot(rows[i], x, i)) / rows[i][i];
        }
        return x;
    }

    /**
     * Returns the x for which K x = b. Where K is nearly singular, this keeps digits that a product with the inverse
     * loses.
     */
    public double[] solve(double[] b) {
        double[] x = solveLower(b);
        for (int i = rows.length - 1; i >= 0; i--) {
            x[i] /= rows[i][i];
            Vectors.add(-x[i], rows[i], x, i);
        }
        return x;
    }

    private double[][] invertedFactor() {
        double[][] inverse = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            CancelledException.check();
            double[] row = new double[i + 1];
            for (int k = 0; k < i; k++) {
                Vectors.add(-rows[i][k] / rows[i][i], inverse[k], row, k + 1);
            }
            row[i] = 1 / rows[i][i];
            inverse[i] = row;
        }
        return inverse;
    }

    /** Returns the diagonal of the inverse of K. */
    public double[] inverseDiagonal() {
        double[] diagonal = new double[rows.length];
        for (double[] row : invertedFactor()) {
            for (int j = 0; j < row.length; j++) {
                diagonal[j] += row[j] * row[j];
            }
        }
        return diagonal;
    }

    /** Returns the lower triangle of the inverse of K. */
    public double[][] inverse() {
        double[][] factor = invertedFactor();
        double[][] inverse = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            inverse[i] = new double[i + 1];
            for (int k = i; k < rows.length; k++) {
                Vectors.add(factor[k][i], factor[k], inverse[i], i + 1);
            }
        }
        return inverse;
    }
}
