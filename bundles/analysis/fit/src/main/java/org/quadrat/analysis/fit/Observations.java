package org.quadrat.analysis.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.quadrat.api.distribution.Distribution;

/**
 * The values to which a distribution is fitted. Counts, which are whole numbers with many repeats, each stand for the
 * interval of width 1 around them. Discrete and continuous families then have likelihoods that can be compared.
 */
final class Observations {
    /** Whole numbers over a wider range than this are as good as continuous. */
    private static final double WIDEST_COUNTS = 100;

    private final double[] sorted;
    private final double[] distinct;
    private final int[] repeats;
    private final boolean areCounts;

    /** Takes the values, and decides whether they are counts. */
    static Observations of(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return new Observations(
                values,
                DoubleStream.of(values).allMatch(value -> value == Math.rint(value))
                        && range.getMax() - range.getMin() <= WIDEST_COUNTS
                        && DoubleStream.of(values).distinct().count() <= 0.7 * values.length);
    }

    Observations(double[] values, boolean areCounts) {
        this.areCounts = areCounts;
        sorted = DoubleStream.of(values).map(value -> value + 0.0).sorted().toArray();
        distinct = DoubleStream.of(sorted).distinct().toArray();
        repeats = new int[distinct.length];
        DoubleStream.of(sorted).forEach(value -> repeats[Arrays.binarySearch(distinct, value)]++);
    }

    boolean areCounts() {
        return areCounts;
    }

    int size() {
        return sorted.length;
    }

    double value(int rank) {
        return sorted[rank];
    }

    /**
     * Returns the logarithm of the likelihood, which is minus infinity if the distribution cannot give these values.
     */
    double logLikelihood(Distribution distribution) {
        double sum = 0;
        for (int k = 0; k < distinct.length && Double.isFinite(sum); k++) {
            sum += repeats[k]
                    * (areCounts ? Math.log(chance(distribution, distinct[k])) : distribution.logDensity(distinct[k]));
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    private static double chance(Distribution distribution, double count) {
        double below = distribution.cdf(count - 0.5);
        return below < 0.5
                ? distribution.cdf(count + 0.5) - below
                : distribution.survival(count - 0.5) - distribution.survival(count + 0.5);
    }

    /**
     * Returns the greatest gap between the distribution's cdf and that of the values, which is Kolmogorov's distance.
     */
    double distance(Distribution distribution) {
        double greatest = 0;
        double half = areCounts ? 0.5 : 0;
        int below = 0;
        for (int k = 0; k < distinct.length; k++) {
            greatest =
                    Math.max(greatest, Math.abs(distribution.cdf(distinct[k] - half) - (double) below / sorted.length));
            below += repeats[k];
            greatest =
                    Math.max(greatest, Math.abs(distribution.cdf(distinct[k] + half) - (double) below / sorted.length));
        }
        return greatest;
    }
}
