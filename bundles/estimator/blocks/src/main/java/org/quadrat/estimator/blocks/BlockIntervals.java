package org.quadrat.estimator.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.estimator.DistributionEstimate;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Settings;
import org.quadrat.lib.statistics.Binomial;
import org.quadrat.lib.statistics.Blocks;
import org.quadrat.lib.statistics.Student;

/**
 * Estimates one output's standard deviation, quantiles and cdf from the plain runs, with intervals from their blocks.
 */
final class BlockIntervals {
    /** With fewer runs than this on one side of a value, its interval also holds the exact one for independent runs. */
    private static final int FEW = 30;

    /** The squares of fewer runs than this say too little about their own spread. */
    private static final int FEWEST_FOR_SD = 8;

    private final double[] values;
    private final double[] sorted;
    private final int n;
    private final Blocks blocks;
    private final Settings settings;
    private final double tail;
    private final double criticalValue;

    BlockIntervals(double[] values, Blocks blocks, Settings settings) {
        this.values = values;
        this.blocks = blocks;
        this.settings = settings;
        sorted = DoubleStream.of(values).sorted().toArray();
        n = values.length;
        double confidence = settings.find(Settings.CONFIDENCE).orElseThrow();
        tail = (1 - confidence) / 2;
        criticalValue = Student.criticalValue(confidence, blocks.count() - 1.0);
    }

    /** Returns all figures that have an interval. The engine explains those that are left out. */
    DistributionEstimate all() {
        Map<Double, EstimatedValue> quantiles = new HashMap<>();
        settings.find(Settings.QUANTILES)
                .orElse(List.of())
                .forEach(p -> quantile(p).ifPresent(found -> quantiles.put(p, found)));
        Map<Double, EstimatedValue> cdf = new HashMap<>();
        settings.find(Settings.CDF).orElse(List.of()).forEach(threshold -> cdf.put(threshold, cdf(threshold)));
        return new DistributionEstimate(sd(), quantiles, cdf);
    }

    /**
     * The variance is the mean of the squared distances from the mean. Those are very skewed, so its interval is made
     * on the scale of the logarithm, and its upper end also allows for more runs like the farthest.
     */
    private Optional<EstimatedValue> sd() {
        double mean = values[0]
                + DoubleStream.of(values)
                        .map(value -> value - values[0])
                        .average()
                        .orElseThrow();
        IntToDoubleFunction square = i -> (values[i] - mean) * (values[i] - mean);
        double variance = IntStream.range(0, n).mapToDouble(square).average().orElseThrow()
                + blocks.varianceOfMean(i -> values[i]);
        double error = Math.sqrt(blocks.varianceOfMean(square));
        if (n < FEWEST_FOR_SD || !(variance > 0 && Double.isFinite(variance + error))) {
            return Optional.empty();
        }
        double factor = Math.exp(criticalValue * error / variance);
        double unseen = -Math.log(tail)
                * IntStream.range(0, n).mapToDouble(square).max().orElseThrow()
                / n;
        double sd = Math.sqrt(variance);
        return Optional.of(EstimatedValue.of(
                sd,
                error / (2 * sd),
                Math.sqrt(variance / factor),
                Math.sqrt(Math.max(variance * factor, variance + unseen))));
    }

    private double errorOfShare(double threshold) {
        return Math.sqrt(blocks.varianceOfMean(i -> values[i] <= threshold ? 1 : 0));
    }

    /** All runs miss a region of this probability with the chance {@link #tail}, so no interval is narrower. */
    private double halfWidth(double error) {
        return Math.max(criticalValue * error, -Math.log(tail) / n);
    }

    private EstimatedValue cdf(double threshold) {
        double hits = (double)
                DoubleStream.of(values).filter(value -> value <= threshold).count();
        double share = hits / n;
        double error = errorOfShare(threshold);
        Interval exact = Math.min(hits, n - hits) < FEW ? Binomial.interval(hits, n, tail) : new Interval(share, share);
        Interval interval = new Interval(
                Math.max(0, Math.min(exact.lower(), share - halfWidth(error))),
                Math.min(1, Math.max(exact.upper(), share + halfWidth(error))));
        return new EstimatedValue(
                share, error > 0 ? OptionalDouble.of(error) : OptionalDouble.empty(), Optional.of(interval));
    }

    /** Woodruff's (1952) interval: that of the cdf at the estimate, mapped back through the sorted runs. */
    private Optional<EstimatedValue> quantile(double p) {
        double value = sorted[Math.max(0, (int) Math.ceil(p * n - 1e-9) - 1)];
        double halfWidth = halfWidth(Math.max(errorOfShare(value), errorOfShare(Math.nextDown(value))));
        int[] ends = n * Math.min(p, 1 - p) < FEW
                ? Binomial.enclosing(p, n, tail)
                : new int[] {(int) Math.floor((p - halfWidth) * n) - 1, (int) Math.ceil((p + halfWidth) * n)};
        return ends[0] < 0 || ends[1] >= n
                ? Optional.empty()
                : Optional.of(new EstimatedValue(
                        value, OptionalDouble.empty(), Optional.of(new Interval(sorted[ends[0]], sorted[ends[1]]))));
    }
}
