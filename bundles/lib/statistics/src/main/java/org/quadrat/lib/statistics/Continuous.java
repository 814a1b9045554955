package org.quadrat.lib.statistics;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.quadrat.api.distribution.Distribution;

/** A continuous law of Commons Statistics. A tail is heavy if it makes the variance infinite. */
public record Continuous(ContinuousDistribution law, boolean heavyBelow, boolean heavyAbove) implements Distribution {
    public static Continuous of(ContinuousDistribution law) {
        return new Continuous(law, false, false);
    }

    @Override
    public double quantile(double p) {
        // Near 1 the cdf has too few digits to search in.
        return p > 0.5 ? law.inverseSurvivalProbability(1 - p) : law.inverseCumulativeProbability(p);
    }

    @Override
    public double cdf(double x) {
        return law.cumulativeProbability(x);
    }

    @Override
    public double survival(double x) {
        return law.survivalProbability(x);
    }

    @Override
    public double upperQuantile(double q) {
        return law.inverseSurvivalProbability(q);
    }

    @Override
    public boolean hasVarianceWithin(double lower, double upper) {
        return !(heavyBelow && Double.isInfinite(lower)) && !(heavyAbove && Double.isInfinite(upper));
    }

    @Override
    public double logDensity(double x) {
        return law.logDensity(x);
    }

    @Override
    public double mean() {
        return law.getMean();
    }

    @Override
    public double variance() {
        return law.getVariance();
    }
}
