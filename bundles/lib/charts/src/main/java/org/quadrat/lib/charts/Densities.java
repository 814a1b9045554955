package org.quadrat.lib.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.report.Chart;
import org.quadrat.api.study.Interval;
import org.quadrat.lib.statistics.Steps;

/** Histograms and cdfs of weighted values. */
public final class Densities {
    private static final int MOST_BINS = 60;
    private static final int MOST_STEPS = 400;

    /** A histogram leaves out so much of the weight at each end, if that halves its range. */
    private static final double TAIL = 0.002;

    private final Steps law;
    private final double[] sorted;

    /** The share of the weight up to each value. */
    private final double[] shares;

    /** There is at least one value, and the weights are positive. */
    public Densities(double[] values, double[] weights) {
        law = new Steps(values, weights);
        sorted = law.values();
        shares = law.shares();
    }

    public static Densities of(double[] values) {
        return new Densities(
                values, DoubleStream.generate(() -> 1).limit(values.length).toArray());
    }

    /** The range that a histogram should show. */
    public Interval range() {
        Interval whole = new Interval(sorted[0], sorted[sorted.length - 1]);
        Interval bulk = new Interval(law.quantile(TAIL), law.quantile(1 - TAIL));
        return bulk.upper() > bulk.lower() && 2 * (bulk.upper() - bulk.lower()) < whole.upper() - whole.lower()
                ? bulk
                : whole;
    }

    /** Whether the {@link #range} leaves some values out. */
    public boolean isTrimmed() {
        return !range().contains(sorted[0]) || !range().contains(sorted[sorted.length - 1]);
    }

    /** The density over the {@link #range}. Whole numbers get bins of whole width, so that no bin is favoured. */
    public Chart.Series histogram(String name) {
        Interval range = range();
        double span = range.upper() - range.lower();
        int bins = (int) Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(sorted.length)));
        boolean whole =
                span == 0 || (span < 1e6 && DoubleStream.of(sorted).allMatch(value -> value == Math.rint(value)));
        double width = whole ? Math.max(Math.ceil((span + 1) / bins), 4 * Math.ulp(range.lower())) : span / bins;
        double start = range.lower() - (whole ? 0.5 : 0);
        double[] masses = new double[whole ? (int) (span / width) + 1 : bins];
        for (int i = 0; i < sorted.length; i++) {
            if (range.contains(sorted[i])) {
                masses[(int) Math.min(masses.length - 1, (sorted[i] - start) / width)] +=
                        shares[i] - (i == 0 ? 0 : shares[i - 1]);
            }
        }
        List<Chart.Mark> marks = new ArrayList<>(List.of(Chart.Mark.at(start, 0)));
        IntStream.rangeClosed(0, masses.length)
                .forEach(bin ->
                        marks.add(Chart.Mark.at(start + bin * width, bin < masses.length ? masses[bin] / width : 0)));
        return new Chart.Series(name, Chart.Style.AREA, marks);
    }

    /** Exact at its marks, which are all the distinct values or else some at even steps of probability. */
    public Chart.Series cdf(String name) {
        List<Chart.Mark> marks = new ArrayList<>(List.of(Chart.Mark.at(sorted[0], 0)));
        double last = 0;
        for (int i = 0; i < sorted.length; i++) {
            boolean end = i == sorted.length - 1;
            if (end || (sorted[i] != sorted[i + 1] && shares[i] - last >= 1.0 / MOST_STEPS)) {
                last = shares[i];
                marks.add(Chart.Mark.at(sorted[i], last));
            }
        }
        return new Chart.Series(name, Chart.Style.STEPS, marks);
    }

    /** Returns the marks of P10, P50 and P90, for a chart of the distribution that has these quantiles. */
    public static List<Chart.Series> percentileMarkers(DoubleUnaryOperator quantile) {
        return IntStream.of(10, 50, 90)
                .mapToObj(percent -> new Chart.Series(
                        "P" + percent,
                        Chart.Style.MARKERS,
                        List.of(Chart.Mark.at(quantile.applyAsDouble(percent / 100.0), 0))))
                .toList();
    }
}
