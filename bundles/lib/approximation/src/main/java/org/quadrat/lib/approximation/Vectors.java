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
}
