package org.quadrat.analysis.variance;

import org.quadrat.lib.strata.Powers;

/** The design under study: N strata on each of K axes, and an array of index 1 and strength m. */
record Grid(int strata, int dimension, int strength) {
    /** N<sup>m</sup>. */
    long runs() {
        return Powers.capped(strata, strength);
    }

    /** N<sup>K</sup>, or {@code Long.MAX_VALUE}. */
    long cells() {
        return Powers.capped(strata, dimension);
    }

    /** The share of the interactions of order s that stays in the variance: the braces of Theorem 1, equation (3). */
    double share(int s) {
        if (s <= strength) {
            return 0;
        }
        double sum = 0;
        double term = Math.pow(1.0 - strata, 1.0 - s);
        for (int u = 0; u < strength; u++) {
            sum += term;
            term *= -strata * (s - 1.0 - u) / (u + 1);
        }
        return 1 - sum;
    }
}
