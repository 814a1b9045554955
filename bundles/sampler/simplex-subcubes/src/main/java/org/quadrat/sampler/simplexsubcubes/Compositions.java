package org.quadrat.sampler.simplexsubcubes;

import org.quadrat.api.Limits;
import org.quadrat.lib.strata.Powers;

/**
 * Walks through the ways to put d coordinates into k intervals. A composition is held as its coordinates' intervals in
 * rising order, and they come in colexicographic order, in which the rank of c is the sum of J(i, c<sub>i</sub>).
 */
final class Compositions {
    final long[] intervals;

    /** Starts at any rank. */
    Compositions(int dimension, long rank) {
        intervals = new long[dimension];
        long rest = rank;
        for (int i = dimension; i > 0 && rest > 0; i--) {
            intervals[i - 1] = mostIntervals(i, rest);
            rest -= count(i, intervals[i - 1]);
        }
    }

    void advance() {
        int i = 0;
        while (i + 1 < intervals.length && intervals[i] == intervals[i + 1]) {
            intervals[i++] = 0;
        }
        intervals[i]++;
    }

    /** J(d, k), the binomial coefficient of equation (4.9); some number beyond the limit of runs if it is that. */
    static long count(int d, long k) {
        long small = Math.min(d, k - 1);
        long count = 1;
        for (long i = 1; i <= small && count <= Limits.EVALUATIONS; i++) {
            count = Powers.times(count, d + k - 1 - small + i) / i;
        }
        return count;
    }

    /** The greatest k for which J(d, k) is at most {@code size}, which is 1 or more. */
    static long mostIntervals(int d, long size) {
        long fits = 1;
        long beyond = 2;
        for (; count(d, beyond) <= size; beyond *= 2) {
            fits = beyond;
        }
        while (beyond - fits > 1) {
            long middle = (fits + beyond) / 2;
            if (count(d, middle) <= size) {
                fits = middle;
            } else {
                beyond = middle;
            }
        }
        return fits;
    }
}
