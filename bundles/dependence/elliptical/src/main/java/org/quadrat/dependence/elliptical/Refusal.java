package org.quadrat.dependence.elliptical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.lib.statistics.Triangle;

/** Explains correlations that cannot be had, and finds the nearest that can. */
final class Refusal {
    /** Beyond so many inputs the search would take long, and all correlations are just scaled down. */
    private static final int SEARCHED = 60;

    private static final int ROUNDS = 300;

    private Refusal() {}

    /**
     * The error for a group whose matrix has no factor.
     *
     * @param scale from the user's correlations to those that are factored
     * @param back the inverse of that
     */
    static InvalidInputException of(
            Correlations given,
            List<Integer> group,
            List<String> names,
            DoubleUnaryOperator scale,
            DoubleUnaryOperator back) {
        boolean valid = Triangle.of(given.matrix(group, value -> value)).isPresent();
        List<Integer> involved = new ArrayList<>(group);
        for (Integer input : group.size() <= SEARCHED ? group : List.<Integer>of()) {
            if (Triangle.of(given.matrix(
                            involved.stream()
                                    .filter(other -> !other.equals(input))
                                    .toList(),
                            valid ? scale : value -> value))
                    .isEmpty()) {
                involved.remove(input);
            }
        }
        double[][] nearest = rounded(nearest(given.matrix(group, scale)), scale, back);
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            for (int j = i + 1; j < group.size(); j++) {
                if (nearest[i][j] != 0) {
                    pairs.add("[\"" + names.get(group.get(i)) + "\", \"" + names.get(group.get(j)) + "\", "
                            + Wording.number(nearest[i][j]) + "]");
                }
            }
        }
        return new InvalidInputException("the correlations of "
                + Wording.list(involved.stream().map(names::get).toList())
                + (valid
                        ? " form a valid matrix, but one that is out of this copula's reach"
                        : " are impossible together: their matrix is not positive semidefinite")
                + " (a pair that is not given counts as 0). The nearest that work, with each 0 kept:\n    ["
                + String.join(", ", pairs) + "]");
    }

    /** Higham's (2002) alternating projections, holding the diagonal and the zeros. */
    private static double[][] nearest(double[][] wanted) {
        int size = wanted.length;
        RealMatrix matrix = MatrixUtils.createRealMatrix(wanted);
        RealMatrix correction = MatrixUtils.createRealMatrix(size, size);
        for (int round = 0; size <= SEARCHED && round < ROUNDS; round++) {
            RealMatrix start = matrix.subtract(correction);
            EigenDecompositionSymmetric eigen =
                    new EigenDecompositionSymmetric(start.add(start.transpose()).scalarMultiply(0.5));
            matrix = eigen.getV()
                    .multiply(MatrixUtils.createRealDiagonalMatrix(DoubleStream.of(eigen.getEigenvalues())
                            .map(value -> Math.max(0, value))
                            .toArray()))
                    .multiply(eigen.getVT());
            correction = matrix.subtract(start);
            for (int cell = 0; cell < size * size; cell++) {
                int i = cell / size;
                int j = cell % size;
                if (i == j || wanted[i][j] == 0) {
                    matrix.setEntry(i, j, wanted[i][j]);
                }
            }
        }
        return matrix.getData();
    }

    /** To three decimals on the user's scale, shrunk until they still work after that. */
    private static double[][] rounded(double[][] matrix, DoubleUnaryOperator scale, DoubleUnaryOperator back) {
        for (double loss = 0; ; loss = loss * 1.3 + 1e-4) {
            double share = Math.max(0, 1 - loss);
            double[][] shown = IntStream.range(0, matrix.length)
                    .mapToObj(i -> IntStream.range(0, matrix.length)
                            .mapToDouble(j -> i == j
                                    ? 1
                                    : Math.rint(1000
                                                    * share
                                                    * back.applyAsDouble(matrix[Math.min(i, j)][Math.max(i, j)]))
                                            / 1000)
                            .toArray())
                    .toArray(double[][]::new);
            if (Triangle.of(Stream.of(shown)
                            .map(row -> DoubleStream.of(row).map(scale).toArray())
                            .toArray(double[][]::new))
                    .isPresent()) {
                return shown;
            }
        }
    }
}
