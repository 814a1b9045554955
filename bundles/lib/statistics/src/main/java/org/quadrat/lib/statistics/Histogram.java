package org.quadrat.lib.statistics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Weights in bins whose width is a fixed share of their distance from an origin, at first 2<sup>-14</sup>, so that no
 * range need be known and no order of the values does harm. Bins come in pages, made when first hit; when there are too
 * many, neighbouring bins are merged. A bin knows its least and greatest value, so a value that repeats stays exact.
 */
final class Histogram {
    private static final int PAGE_BITS = 8;
    private static final int BINS = 1 << PAGE_BITS;

    /** A page takes the memory of about so many kept values. */
    private static final int VALUES_PER_PAGE = 512;

    private static final class Page {
        final double[] weights = new double[BINS];
        final double[] least = new double[BINS];
        final double[] most = new double[BINS];
        final double[] groups = new double[WeightedValues.GROUPS];

        void add(int bin, double weight, double low, double high) {
            least[bin] = weights[bin] == 0 || low < least[bin] ? low : least[bin];
            most[bin] = weights[bin] == 0 || high > most[bin] ? high : most[bin];
            weights[bin] += weight;
        }
    }

    private final double origin;
    private final int mostPages;
    private Map<Long, Page> pages = new HashMap<>();
    private int droppedBits = 52 - 14;

    Histogram(double origin, int capacity) {
        this.origin = origin;
        mostPages = Math.max(16, capacity / VALUES_PER_PAGE);
    }

    /** A number that rises with the value. */
    private long bin(double value) {
        long bits = Double.doubleToRawLongBits(value - origin + 0.0);
        return (bits ^ ((bits >> 63) >>> 1)) >> droppedBits;
    }

    void add(double value, double weight, int group) {
        long bin = bin(value);
        Page page = pages.computeIfAbsent(bin >> PAGE_BITS, key -> new Page());
        page.add((int) bin & (BINS - 1), weight, value, value);
        page.groups[group] += weight;
        while (pages.size() > mostPages) {
            coarsen();
        }
    }

    private void coarsen() {
        Map<Long, Page> merged = new HashMap<>();
        new TreeMap<>(pages).forEach((number, page) -> {
            Page into = merged.computeIfAbsent(number >> 1, key -> new Page());
            for (int bin = 0; bin < BINS; bin++) {
                if (page.weights[bin] > 0) {
                    into.add((int) ((number & 1) * BINS + bin) / 2, page.weights[bin], page.least[bin], page.most[bin]);
                }
            }
            Arrays.setAll(into.groups, group -> into.groups[group] + page.groups[group]);
        });
        pages = merged;
        droppedBits++;
    }

    /** Where the cumulative weight reaches {@code target}, taking the values of a bin as evenly spread. */
    WeightedValues.Bounded quantile(double target) {
        double wanted = target;
        double last = Double.NaN;
        for (Page page : new TreeMap<>(pages).values()) {
            for (int bin = 0; bin < BINS; bin++) {
                if (page.weights[bin] > 0) {
                    last = page.most[bin];
                    if (page.weights[bin] >= wanted) {
                        return new WeightedValues.Bounded(
                                page.least[bin] + (last - page.least[bin]) * (wanted / page.weights[bin]),
                                page.least[bin],
                                last);
                    }
                    wanted -= page.weights[bin];
                }
            }
        }
        return new WeightedValues.Bounded(last, last, last);
    }

    /**
     * Groups are counted by the page, so the page of the bound counts only if it holds more weight up to the bound than
     * beyond.
     */
    double[] weightsUpTo(double bound) {
        double[] sums = new double[WeightedValues.GROUPS];
        for (Page page :
                new TreeMap<>(pages).headMap(bin(bound) >> PAGE_BITS, true).values()) {
            if (IntStream.range(0, BINS)
                            .mapToDouble(bin -> page.most[bin] <= bound ? page.weights[bin] : -page.weights[bin])
                            .sum()
                    > 0) {
                Arrays.setAll(sums, group -> sums[group] + page.groups[group]);
            }
        }
        return sums;
    }
}
