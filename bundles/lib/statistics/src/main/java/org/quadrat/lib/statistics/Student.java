package org.quadrat.lib.statistics;

import org.apache.commons.statistics.distribution.TDistribution;

/** Critical values of Student's t distribution. */
public final class Student {
    private Student() {}

    /** Returns the two-sided critical value t(1 &minus; &alpha;/2, df), where the confidence is 1 &minus; &alpha;. */
    public static double criticalValue(double confidence, double degreesOfFreedom) {
        return TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - confidence) / 2);
    }
}
