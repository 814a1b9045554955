package org.quadrat.lib.statistics;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.distribution.Distribution;

/** A law on finitely many values. */
public final class Steps implements Distribution {
    private final double[] values;
    private final double[] cumulative;

    /** The values may come in any order and be repeated. The weights are relative, and not all 0. */
    public Steps(double[] values, double[] weights) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        double heaviest = DoubleStream.of(weights).max().orElseThrow();
        this.values = IntStream.of(order).mapToDouble(i -> values[i]).toArray();
        cumulative = new double[order.length];
        double total = 0;
        for (int i = 0; i < order.length; i++) {
            total += weights[order[i]] / heaviest;
            cumulative[i] = total;
        }
        for (int i = 0; i < order.length; i++) {
            cumulative[i] /= total;
        }
    }

    /** The values in rising order. */
    public double[] values() {
        return values.clone();
    }

    /** For each of the {@link #values}, the share of the weight up to it. */
    public double[] shares() {
        return cumulative.clone();
    }

    @Override
    public double quantile(double p) {
        return values[firstAtLeast(cumulative, p)];
    }

    @Override
    public double cdf(double x) {
        int atMost = firstAtLeast(values, Math.nextUp(x));
        return atMost == 0 ? 0 : cumulative[atMost - 1];
    }

    /** The first index of a sorted array whose element is at least {@code bound}, or its length. */
    public static int firstAtLeast(double[] sorted, double bound) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public double mean() {
        return moments().mean();
    }

    @Override
    public double variance() {
        return Math.pow(moments().sd(), 2);
    }

    private Moments moments() {
        return Moments.of(
                values,
                IntStream.range(0, values.length)
                        .mapToDouble(i -> cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]))
                        .toArray());
    }
}
