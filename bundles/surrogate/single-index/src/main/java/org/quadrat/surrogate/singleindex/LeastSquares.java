package org.quadrat.surrogate.singleindex;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.RunFailedException;
import org.quadrat.lib.approximation.Cholesky;
import org.quadrat.lib.approximation.Vectors;

/** The normal equations of a penalised least-squares problem, factored. */
final class LeastSquares {
    /** This share of the average diagonal is added to it, so that a column of zeros does no harm. */
    private static final double JITTER = 1e-12;

    private final double[][] columns;
    private final Cholesky factor;

    /**
     * Factors the equations.
     *
     * @param penalty adds the penalty's matrix to the lower triangle of the columns' inner products
     */
    LeastSquares(double[][] columns, Consumer<double[][]> penalty) {
        this.columns = columns;
        double[][] matrix = new double[columns.length][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Vectors.dot(columns[i], columns[j]);
            }
        }
        penalty.accept(matrix);
        double diagonal = IntStream.range(0, matrix.length)
                .mapToDouble(i -> matrix[i][i])
                .average()
                .orElseThrow();
        factor = DoubleStream.iterate(JITTER * (diagonal + 1), Double::isFinite, shift -> 100 * shift)
                .mapToObj(shift -> Cholesky.of(matrix, shift))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> new RunFailedException("the index has no finite values at these runs"));
    }

    /** Returns the coefficients of the columns that fit these values best. */
    double[] fit(double[] values) {
        return factor.solve(Stream.of(columns)
                .mapToDouble(column -> Vectors.dot(column, values))
                .toArray());
    }

    /** Returns the leverage of each row of some columns like those that were fitted. */
    double[] leverages(double[][] others) {
        return IntStream.range(0, others[0].length)
                .mapToDouble(i -> {
                    double[] solved = factor.solveLower(
                            Stream.of(others).mapToDouble(column -> column[i]).toArray());
                    return Vectors.dot(solved, solved);
                })
                .toArray();
    }
}
