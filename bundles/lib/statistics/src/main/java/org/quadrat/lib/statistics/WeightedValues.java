package org.quadrat.lib.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.sampler.RandomKey;

/**
 * Weighted values in bounded memory, for their quantiles. Up to a capacity they are all kept; beyond it they are
 * counted in a {@link Histogram}. Each belongs to a group, so that groups can be compared. For one thread.
 */
public final class WeightedValues {
    /** The most groups. */
    public static final int GROUPS = 32;

    /** A cumulative weight this near to a probability reaches it, though rounding has left it short. */
    private static final double SLACK = 1e-13;

    /** A shorter stretch is split again more quickly than its cuts are remembered. */
    private static final int REMEMBERED = 128;

    /** A quantile, and the range that it surely lies in; all three are the same while values are kept. */
    public record Bounded(double value, double least, double most) {}

    private final int capacity;
    private final double[] totals = new double[GROUPS];

    /** The places before which no value is greater than any from there on, by the weight that lies before them. */
    private final NavigableMap<Double, Integer> cuts = new TreeMap<>();

    private double[] values = new double[0];
    private double[] weights = new double[0];
    private byte[] groups = new byte[0];
    private int size;
    private @Nullable Histogram histogram;

    /** It takes about 17 bytes for each value up to the capacity, and less beyond. */
    public WeightedValues(int capacity) {
        this.capacity = capacity;
    }

    /** Adds values of one group; those whose weight is 0 are left out. */
    public void add(double[] more, double[] theirWeights, int from, int to, int group) {
        if (histogram == null && size + to - from > capacity) {
            overflow();
        }
        if (histogram == null && size + to - from > values.length) {
            int length = Math.min(capacity, Math.max(size + to - from, 2 * size));
            values = Arrays.copyOf(values, length);
            weights = Arrays.copyOf(weights, length);
            groups = Arrays.copyOf(groups, length);
        }
        cuts.clear();
        double total = 0;
        for (int i = from; i < to; i++) {
            if (theirWeights[i] > 0) {
                total += theirWeights[i];
                keep(more[i], theirWeights[i], group);
            }
        }
        totals[group] += total;
    }

    private void keep(double value, double weight, int group) {
        if (histogram != null) {
            histogram.add(value, weight, group);
        } else {
            values[size] = value;
            weights[size] = weight;
            groups[size++] = (byte) group;
        }
    }

    private void overflow() {
        double median = size == 0 ? 0 : quantile(0.5).value();
        // Bins grow with the distance from the origin, so values that huddle far from 0 get one among them.
        boolean huddled = size > 0
                && Math.abs(median)
                        > 2 * (quantile(0.99).value() - quantile(0.01).value());
        Histogram counts = new Histogram(huddled ? median : 0, capacity);
        for (int i = 0; i < size; i++) {
            counts.add(values[i], weights[i], groups[i]);
        }
        histogram = counts;
        values = new double[0];
        weights = new double[0];
        groups = new byte[0];
    }

    public boolean isEmpty() {
        return size == 0 && histogram == null;
    }

    /** The weight of each group. */
    public double[] totals() {
        return totals.clone();
    }

    /**
     * The first value whose cumulative share of the weight reaches {@code probability}. There must be one value at
     * least.
     */
    public Bounded quantile(double probability) {
        double total = 0;
        for (double weight : totals) {
            total += weight;
        }
        double target = probability * total * (1 - SLACK);
        if (histogram != null) {
            return histogram.quantile(target);
        }
        double value = select(target);
        return new Bounded(value, value, value);
    }

    /** The weight of each group's values up to {@code bound}; beyond the capacity, up to a bound near it. */
    public double[] weightsUpTo(double bound) {
        if (histogram != null) {
            return histogram.weightsUpTo(bound);
        }
        double[] sums = new double[GROUPS];
        for (int i = 0; i < size; i++) {
            sums[groups[i]] += values[i] <= bound ? weights[i] : 0;
        }
        return sums;
    }

    /** Hoare's selection, by weight, between the nearest cuts that earlier selections have left. */
    private double select(double target) {
        Map.Entry<Double, Integer> lower = cuts.lowerEntry(target);
        Map.Entry<Double, Integer> upper = cuts.ceilingEntry(target);
        int from = lower == null ? 0 : lower.getValue();
        int to = (upper == null ? size : upper.getValue()) - 1;
        double before = lower == null ? 0 : lower.getKey();
        double through = upper == null ? Double.POSITIVE_INFINITY : upper.getKey();
        for (long round = 0; from < to; round++) {
            double pivot = values[from + (int) (new RandomKey(size).uniform(round) * (to - from))];
            int low = from - 1;
            int high = to + 1;
            while (true) {
                do {
                    low++;
                } while (values[low] < pivot);
                do {
                    high--;
                } while (values[high] > pivot);
                if (low >= high) {
                    break;
                }
                swap(low, high);
            }
            // The pivot may be the greatest value, and alone at the end.
            int split = Math.min(high, to - 1);
            double below = 0;
            for (int i = from; i <= split; i++) {
                below += weights[i];
            }
            below += before;
            // Rounding may swallow light weights, and such a cut would stand out of order.
            if (to - from >= REMEMBERED && before < below && below < through) {
                cuts.put(below, split + 1);
            }
            if (below >= target) {
                to = split;
                through = Math.min(through, below);
            } else {
                from = split + 1;
                before = below;
            }
        }
        return values[from];
    }

    private void swap(int a, int b) {
        double value = values[a];
        values[a] = values[b];
        values[b] = value;
        double weight = weights[a];
        weights[a] = weights[b];
        weights[b] = weight;
        byte group = groups[a];
        groups[a] = groups[b];
        groups[b] = group;
    }
}
