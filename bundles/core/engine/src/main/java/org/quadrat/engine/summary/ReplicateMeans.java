package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrat.api.study.Interval;
import org.quadrat.engine.execution.Chunk;
import org.quadrat.lib.statistics.Scatter;

/** One output over all finished replicates. A replicate whose runs all failed does not count. */
public final class ReplicateMeans {
    private final Scatter means = new Scatter();
    private double origin;
    private double within;
    private double effectiveRuns;
    private ValueRange extent = ValueRange.NONE;

    private Stretch open = Stretch.NONE;
    private final TailSkewness upper = new TailSkewness();
    private final TailSkewness lower = new TailSkewness();
    private final int keep;
    private double[] first = new double[0];

    /** It keeps the means of so many replicates. */
    ReplicateMeans(int keep) {
        this.keep = keep;
    }

    /** Some runs of one replicate. */
    public record Stretch(WeightedMoments sums, ValueRange extent) {
        static final Stretch NONE = new Stretch(WeightedMoments.NONE, ValueRange.NONE);

        Stretch merge(Stretch next) {
            return sums.weight() == 0 ? next : new Stretch(sums.merge(next.sums), extent.merge(next.extent));
        }
    }

    /** One output of a chunk: each replicate, or the stretch of one, that it holds. */
    static List<Stretch> summarise(Chunk chunk, double[] values, long n) {
        int length = (int) Math.min(n, chunk.rows);
        List<Stretch> stretches = new ArrayList<>(chunk.rows / length);
        for (int from = 0; from < chunk.rows; from += length) {
            int to = from + length;
            stretches.add(new Stretch(
                    chunk.weighted
                            ? WeightedMoments.of(values, chunk.weights, from, to)
                            : WeightedMoments.of(values, from, to),
                    ValueRange.of(chunk, values, from, to)));
        }
        return stretches;
    }

    /** Takes the next part, and is told whether that ends with a replicate. */
    public void add(List<Stretch> part, boolean complete) {
        for (Stretch stretch : part) {
            open = open.merge(stretch);
            if (complete) {
                add(open.sums(), open.extent());
                open = Stretch.NONE;
            }
        }
    }

    private void add(WeightedMoments replicate, ValueRange itsExtent) {
        if (replicate.weight() == 0) {
            return;
        }
        if (means.count() == 0) {
            origin = replicate.origin() + replicate.offset();
        }
        if (means.count() < keep) {
            first = means.count() < first.length ? first : Arrays.copyOf(first, Math.min(keep, 2 * first.length + 16));
            first[(int) means.count()] = replicate.origin() + replicate.offset();
        }
        double mean = (replicate.origin() - origin) + replicate.offset();
        means.add(mean);
        upper.add(mean, itsExtent.max() - origin);
        lower.add(mean, itsExtent.min() - origin);
        extent = extent.merge(itsExtent);
        within += replicate.squares() / replicate.weight();
        effectiveRuns += replicate.weight() / replicate.heaviest();
    }

    /** The scatter of the replicates' means, whose own mean is not the output's. */
    public Scatter scatter() {
        return means;
    }

    double[] firstMeans() {
        return Arrays.copyOf(first, (int) Math.min(keep, means.count()));
    }

    public double mean() {
        return origin + means.mean();
    }

    /** From the least of the replicates' means to the greatest. */
    public Interval range() {
        return new Interval(origin + means.min(), origin + means.max());
    }

    /** The average over the replicates of the mean squared distance from their own mean. */
    public double within() {
        return within / (double) means.count();
    }

    /** The number of runs, or with unequal weights the number that the heaviest would make up. */
    public double effectiveRuns() {
        return effectiveRuns;
    }

    /** The standard errors by which a long tail widens an interval of {@code t}: upwards, or if negative downwards. */
    public double allowance(double t) {
        return upper.allowance(lower, t) - lower.allowance(upper, t);
    }

    /** Whether the runs in a long tail make nearly all of the means' scatter. */
    public boolean hasLongTail() {
        return upper.decides(lower) || lower.decides(upper);
    }

    /** The averages of the replicates' least values and of their greatest. */
    public Interval usualExtremes() {
        return new Interval(origin + lower.extreme(), origin + upper.extreme());
    }

    public ValueRange extent() {
        return extent;
    }
}
