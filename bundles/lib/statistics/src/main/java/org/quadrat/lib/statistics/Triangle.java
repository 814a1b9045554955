package org.quadrat.lib.statistics;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The lower Cholesky factor of a correlation matrix. Unlike the libraries', it takes a singular matrix and keeps the
 * order of its rows.
 */
public final class Triangle {
    /** A remaining variance within this of 0 is 0. */
    private static final double ROUNDING = 1e-13;

    private final double[][] rows;

    private Triangle(double[][] rows) {
        this.rows = rows;
    }

    /** Empty if the matrix is not positive semidefinite. Only its lower half is read. */
    public static Optional<Triangle> of(double[][] matrix) {
        double[][] rows = new double[matrix.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= rows[i][k] * rows[j][k];
                }
                if (j == i ? rest < -ROUNDING : rows[j][j] == 0 && rest * rest > ROUNDING) {
                    return Optional.empty();
                }
                rows[i][j] = j == i ? (rest > ROUNDING ? Math.sqrt(rest) : 0) : rows[j][j] == 0 ? 0 : rest / rows[j][j];
            }
        }
        return Optional.of(new Triangle(rows));
    }

    /** For a column up to the row. */
    public double at(int row, int column) {
        return rows[row][column];
    }

    /** The least standard deviation that a variable has beyond the earlier ones. */
    public double leastPivot() {
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> rows[i][i])
                .min()
                .orElse(1);
    }

    /** Gives uncorrelated columns this correlation, in place. Any further columns are left alone. */
    public void multiply(double[][] columns, int from, int to) {
        for (int i = rows.length - 1; i >= 0; i--) {
            for (int row = from; row < to; row++) {
                columns[i][row] *= rows[i][i];
            }
            addEarlier(columns, i, 1, from, to);
        }
    }

    /** Undoes {@link #multiply}; no pivot may be 0. */
    public void solve(double[][] columns, int from, int to) {
        for (int i = 0; i < rows.length; i++) {
            addEarlier(columns, i, -1, from, to);
            for (int row = from; row < to; row++) {
                columns[i][row] /= rows[i][i];
            }
        }
    }

    private void addEarlier(double[][] columns, int i, int sign, int from, int to) {
        for (int j = 0; j < i; j++) {
            double factor = sign * rows[i][j];
            for (int row = from; factor != 0 && row < to; row++) {
                columns[i][row] += factor * columns[j][row];
            }
        }
    }
}
