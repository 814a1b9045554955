package org.quadrat.lib.statistics;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.quadrat.api.study.Interval;

/** Exact intervals for independent runs. Stratified runs match or beat them. */
public final class Binomial {
    private Binomial() {}

    /**
     * Returns the interval for a probability, of which there were so many hits in so many runs (Clopper and Pearson
     * 1934).
     *
     * @param tail the chance that it leaves out on each side
     */
    public static Interval interval(double hits, double runs, double tail) {
        return new Interval(
                hits <= 0 ? 0 : BetaDistribution.of(hits, runs - hits + 1).inverseCumulativeProbability(tail),
                hits >= runs ? 1 : BetaDistribution.of(hits + 1, runs - hits).inverseSurvivalProbability(tail));
    }

    /**
     * Returns the places, counted from 0 among the sorted runs, of the two that enclose a quantile. A place that is -1,
     * or the number of runs, means that the runs give no bound on that side.
     */
    public static int[] enclosing(double probability, int runs, double tail) {
        BinomialDistribution below = BinomialDistribution.of(runs, probability);
        return new int[] {below.inverseCumulativeProbability(tail) - 1, below.inverseSurvivalProbability(tail)};
    }
}
