package org.quadrat.distribution.standard;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.lib.statistics.Steps;

/** A law of counts from Commons Statistics, whose search for a quantile is replaced by a table where one is small. */
final class Counts implements Distribution {
    private static final int LONGEST_TABLE = 4096;
    private static final double TAIL = 1e-6;

    private final DiscreteDistribution law;
    private int first;
    private double @Nullable [] cumulative;

    Counts(DiscreteDistribution law) {
        this.law = law;
    }

    private synchronized double[] table() {
        if (cumulative == null) {
            first = law.inverseCumulativeProbability(TAIL) - 1;
            int last = law.inverseSurvivalProbability(TAIL);
            cumulative = last - first > LONGEST_TABLE
                    ? new double[0]
                    : IntStream.rangeClosed(first, last)
                            .mapToDouble(law::cumulativeProbability)
                            .toArray();
        }
        return cumulative;
    }

    @Override
    public void quantiles(double[] values, int from, int to) {
        double[] table = table();
        for (int i = from; i < to; i++) {
            int index = Steps.firstAtLeast(table, values[i]);
            values[i] = index > 0 && index < table.length ? first + index : quantile(values[i]);
        }
    }

    @Override
    public double quantile(double p) {
        return law.inverseCumulativeProbability(p);
    }

    @Override
    public double cdf(double x) {
        return law.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double survival(double x) {
        return law.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double upperQuantile(double q) {
        return law.inverseSurvivalProbability(q);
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
