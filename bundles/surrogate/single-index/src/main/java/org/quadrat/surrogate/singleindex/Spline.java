package org.quadrat.surrogate.singleindex;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cubic B-splines on equally spaced knots, with a penalty on the third differences of their coefficients (Eilers and
 * Marx 1996). The knots reach beyond the runs, where the penalty continues the curve as a parabola.
 *
 * @param start the first knot
 * @param width the distance between knots
 */
record Spline(double start, double width) {
    private static final int INNER_PIECES = 16;
    private static final int OUTER_PIECES = 2;
    static final int SIZE = INNER_PIECES + 2 * OUTER_PIECES + 3;
    private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};

    /** Places the knots for these values of the index. */
    static Spline over(double[] index) {
        DoubleSummaryStatistics range = DoubleStream.of(index).summaryStatistics();
        double width = Math.max(1e-12, range.getMax() - range.getMin()) / INNER_PIECES;
        return new Spline(range.getMin() - OUTER_PIECES * width, width);
    }

    private int piece(double t) {
        return (int) Math.max(0, Math.min(SIZE - 4, (t - start) / width));
    }

    /** Returns the curve whose coefficients are those of the array from {@code offset} on. */
    double value(double[] coefficients, int offset, double t) {
        int piece = piece(t);
        double u = (t - start) / width - piece;
        double a = coefficients[offset + piece];
        double b = coefficients[offset + piece + 1];
        double c = coefficients[offset + piece + 2];
        double d = coefficients[offset + piece + 3];
        return (a + 4 * b + c + u * (3 * (c - a) + u * (3 * (a - 2 * b + c) + u * (d - a + 3 * (b - c))))) / 6;
    }

    /** Returns the derivative of {@link #value} by t. */
    double slope(double[] coefficients, int offset, double t) {
        double step = 1e-4 * width;
        return (value(coefficients, offset, t + step) - value(coefficients, offset, t - step)) / (2 * step);
    }

    /** Returns the values of each B-spline at these values of the index. */
    double[][] columns(double[] index) {
        double[][] columns = new double[SIZE][index.length];
        double[] unit = new double[SIZE];
        for (int i = 0; i < index.length; i++) {
            int piece = piece(index[i]);
            for (int k = piece; k < piece + 4; k++) {
                unit[k] = 1;
                columns[k][i] = value(unit, 0, index[i]);
                unit[k] = 0;
            }
        }
        return columns;
    }

    /** Adds the penalty's matrix, times a weight, to a lower triangle from the row and column {@code offset} on. */
    static void addPenalty(double weight, double[][] matrix, int offset) {
        for (int first = offset; first < offset + SIZE - 3; first++) {
            for (int i = 0; i < 4; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix[first + i][first + j] += weight * THIRD_DIFFERENCE[i] * THIRD_DIFFERENCE[j];
                }
            }
        }
    }

    /** Returns the sum of the squared third differences of the coefficients. */
    static double roughness(double[] coefficients) {
        return IntStream.range(0, SIZE - 3)
                .mapToDouble(k -> Math.pow(
                        coefficients[k + 3] - coefficients[k] + 3 * (coefficients[k + 1] - coefficients[k + 2]), 2))
                .sum();
    }
}
