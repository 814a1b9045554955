package org.quadrat.lib.approximation;

import java.util.Arrays;

/** The two loops in which a fit spends nearly all its time. Their order of operations is fixed, so results are too. */
public final class Vectors {
    private Vectors() {}

    /** Returns the inner product of the first {@code count} values. Four partial sums let the additions overlap. */
    public static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    /** Returns the inner product of two vectors of equal length. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** Adds {@code factor} times the first {@code count} values of x to those of {@code sum}. */
    public static void add(double factor, double[] x, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** Returns a vector of so many ones. */
    public static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Returns a new vector, which is x times a factor. */
    public static double[] times(double factor, double[] x) {
        double[] product = new double[x.length];
        add(factor, x, product, x.length);
        return product;
    }

    /** Returns the Euclidean length of x. */
    public static double length(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Returns the square of the Euclidean distance between a and b. */
    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** Returns x scaled to the length 1. For a vector of zeros it returns the first unit vector. */
    public static double[] unit(double[] x) {
        double length = length(x);
        if (length > 1e-150) {
            return times(1 / length, x);
        }
        double[] first = new double[x.length];
        first[0] = 1;
        return first;
    }

    /** Returns the sum of some vectors, each times its weight. */
    public static double[] combine(double[] weights, double[][] vectors) {
        double[] sum = new double[vectors[0].length];
        for (int i = 0; i < vectors.length; i++) {
            add(weights[i], vectors[i], sum, sum.length);
        }
        return sum;
    }

    /** Returns the rows of a matrix that is given by its columns, or its columns if it is given by its rows. */
    public static double[][] transposed(double[][] matrix) {
        double[][] other = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < other.length; j++) {
                other[j][i] = matrix[i][j];
            }
        }
        return other;
    }
}
