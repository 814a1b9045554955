package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrat.api.study.Interval;
import org.quadrat.engine.execution.Chunk;
import org.quadrat.lib.statistics.RunningMoments;

/**
 * Summarises one output over all finished replicates: their means, the variance within them, and the extremes. A
 * replicate whose runs all failed does not count.
 */
public final class ReplicateMeans {
    /** The replicates' means are kept as differences from the first, so that small differences keep their digits. */
    private final RunningMoments means = new RunningMoments();

    private double origin;
    private double within;
    private double effectiveRuns;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private long nonzero;
    private WeightedMoments unfinished = WeightedMoments.NONE;
    private final TailSkewness upper = new TailSkewness();
    private final TailSkewness lower = new TailSkewness();
    private final int keep;
    private double[] first = new double[0];

    /** Creates an empty summary, which keeps the means of the first {@code keep} replicates one by one. */
    ReplicateMeans(int keep) {
        this.keep = keep;
    }

    /** Returns the moments of one output in each replicate of n points that a chunk holds, or in its stretch of one. */
    static List<WeightedMoments> summarise(Chunk chunk, double[] values, long n) {
        int length = (int) Math.min(n, chunk.rows);
        List<WeightedMoments> stretches = new ArrayList<>(chunk.rows / length);
        for (int from = 0; from < chunk.rows; from += length) {
            stretches.add(
                    chunk.weighted
                            ? WeightedMoments.of(values, chunk.weights, from, from + length)
                            : WeightedMoments.of(values, from, from + length));
        }
        return stretches;
    }

    /** Adds the next chunk's moments. It is {@code complete} if the chunk ends where a replicate ends. */
    public void add(List<WeightedMoments> part, boolean complete) {
        for (WeightedMoments stretch : part) {
            unfinished = unfinished.merge(stretch);
            if (complete) {
                addReplicate(unfinished);
                unfinished = WeightedMoments.NONE;
            }
        }
    }

    private void addReplicate(WeightedMoments replicate) {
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
        upper.add(mean, replicate.max() - origin);
        lower.add(mean, replicate.min() - origin);
        min = Math.min(min, replicate.min());
        max = Math.max(max, replicate.max());
        nonzero += replicate.nonzero();
        within += replicate.squares() / replicate.weight();
        effectiveRuns += replicate.weight() / replicate.heaviest();
    }

    /** Returns the number of replicates in which some run succeeded. */
    public long count() {
        return means.count();
    }

    /** Returns the moments of the replicates' means. They are shifted, so only the central moments are the output's. */
    public RunningMoments moments() {
        return means;
    }

    /** Returns the means of the first replicates. */
    double[] firstMeans() {
        return Arrays.copyOf(first, (int) Math.min(keep, means.count()));
    }

    /** Returns the average of the replicates' means. */
    public double mean() {
        return origin + means.mean();
    }

    /** Returns the interval from the least of the replicates' means to the greatest. */
    public Interval rangeOfMeans() {
        return new Interval(origin + means.min(), origin + means.max());
    }

    /** Returns the average over the replicates of their runs' mean squared distance from the replicate's own mean. */
    public double varianceWithin() {
        return within / (double) means.count();
    }

    /** Returns the number of runs. With unequal weights, it is the total weight divided by the greatest. */
    public double effectiveRuns() {
        return effectiveRuns;
    }

    /**
     * Returns the standard errors by which a long tail widens an interval whose critical value is {@code t}. The result
     * is positive for the upper end, negative for the lower, and usually 0.
     */
    public double tailAllowance(double t) {
        return upper.allowance(lower, t) - lower.allowance(upper, t);
    }

    /** Returns whether the runs in a long tail make nearly all the variance of the replicates' means. */
    public boolean hasLongTail() {
        return upper.dominates(lower) || lower.dominates(upper);
    }

    /** Returns the averages of the replicates' least values and of their greatest. */
    public Interval usualExtremes() {
        return new Interval(origin + lower.extreme(), origin + upper.extreme());
    }

    /** Returns the least value of any run. */
    public double min() {
        return min;
    }

    /** Returns the greatest value of any run. */
    public double max() {
        return max;
    }

    /** Returns the greatest value less the least. */
    public double range() {
        return max - min;
    }

    /** Returns how many runs gave a value other than 0. */
    public long nonzero() {
        return nonzero;
    }
}
