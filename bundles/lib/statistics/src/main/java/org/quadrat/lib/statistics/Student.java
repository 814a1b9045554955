package org.quadrat.lib.statistics;

import org.apache.commons.statistics.distribution.TDistribution;

/** Student's intervals. */
public final class Student {
    private Student() {}

    /** How many standard errors an interval reaches to each side. */
    public static double reach(double confidence, double freedom) {
        return TDistribution.of(freedom).inverseSurvivalProbability((1 - confidence) / 2);
    }
}
