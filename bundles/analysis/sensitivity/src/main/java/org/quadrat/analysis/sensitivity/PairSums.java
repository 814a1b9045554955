package org.quadrat.analysis.sensitivity;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.strata.RoundingNoise;

/**
 * One output's indices, by the estimators that Saltelli and others (2010) recommend: their (b) for first-order indices,
 * here about the mean, and Jansen's (1999) for total ones. The sums of all replicates are pooled, since a ratio from
 * one small replicate is biased. The error is the jackknife's, over groups of replicates.
 */
final class PairSums {
    private static final int GROUPS = 32;

    /** Where a group's sums are: three of its own, and then three for each input. */
    private static final int PAIRS = 0;

    private static final int SUM = 1;
    private static final int SQUARES = 2;
    private static final int EACH = 3;

    /**
     * An index, with the standard error that so many groups of replicates give. NaN where it is unknown.
     *
     * @param jump how far one more pair could move it, where such pairs may all have been missed; otherwise 0
     */
    record Index(double value, double error, int groups, double jump) {}

    /** An output is taken to have rare extremes beyond this kurtosis. An event's is about 1 over its chance. */
    private static final double HEAVY = 10;

    /** With fewer pairs than this of some kind, their sums are too skewed for Student's interval. */
    static final int FEW = 30;

    private final double[][] sums;
    private final long[] changes;
    private final double[] greatestChanges;
    private final RoundingNoise noise = new RoundingNoise();
    private final RunningMoments shape = new RunningMoments();

    /** One of the values, so that an output such as 1e9 &plusmn; 1e-3 keeps its digits. */
    private double origin = Double.NaN;

    PairSums(int inputs) {
        sums = new double[GROUPS][EACH * (inputs + 1)];
        changes = new long[inputs];
        greatestChanges = new double[inputs];
    }

    static long bytes(int inputs) {
        return (long) Double.BYTES * GROUPS * EACH * (inputs + 1);
    }

    /** Takes the outputs at A, at B, and at A with each input from B. */
    void add(long replicate, double[] values) {
        origin = Double.isNaN(origin) ? values[0] : origin;
        double[] group = sums[(int) (replicate % GROUPS)];
        double a = values[0] - origin;
        double b = values[1] - origin;
        shape.add(a);
        for (double value : values) {
            noise.add(value);
        }
        group[PAIRS]++;
        group[SUM] += a + b;
        group[SQUARES] += a * a + b * b;
        for (int j = 0; j < changes.length; j++) {
            double change = values[j + 2] - values[0];
            int at = EACH * (j + 1);
            group[at] += change;
            group[at + 1] += change * b;
            group[at + 2] += change * change;
            changes[j] += change == 0 ? 0 : 1;
            greatestChanges[j] = Math.max(greatestChanges[j], Math.abs(change));
        }
    }

    /** Returns a warning if the variance is, or may be, only rounding error. */
    Optional<Note> roundingWarning() {
        return noise.warning();
    }

    /** In how many pairs an input made a difference. */
    long changes(int input) {
        return changes[input];
    }

    /**
     * Whether few pairs can be expected to be extreme at both points. The replicates then agree, but on a wrong value.
     */
    boolean hasRareExtremes() {
        return shape.kurtosis() > HEAVY && (double) shape.count() < FEW * Math.pow(shape.kurtosis(), 2);
    }

    private double jump(int input) {
        return hasRareExtremes()
                ? greatestChanges[input] * (shape.max() - shape.min()) / (double) shape.count() / shape.variance()
                : 0;
    }

    /** Adds up one sum over the groups. */
    private interface Totals extends IntToDoubleFunction {}

    private static double mean(Totals total) {
        return total.applyAsDouble(SUM) / (2 * total.applyAsDouble(PAIRS));
    }

    private double variance(Totals total) {
        double variance = total.applyAsDouble(SQUARES) / (2 * total.applyAsDouble(PAIRS)) - Math.pow(mean(total), 2);
        return variance > Double.MIN_NORMAL && Double.isFinite(variance) && !noise.isAllRounding()
                ? variance
                : Double.NaN;
    }

    /** The replicates may all lack the same part of a run, beyond a jump or in a tail. A pair has two runs. */
    Index variance() {
        double farthest = Math.max(shape.max() - shape.mean(), shape.mean() - shape.min());
        return jackknife(farthest * farthest / (2 * (double) shape.count()), this::variance);
    }

    Index first(int input) {
        int at = EACH * (input + 1);
        return jackknife(
                jump(input),
                total -> (total.applyAsDouble(at + 1) - mean(total) * total.applyAsDouble(at))
                        / total.applyAsDouble(PAIRS)
                        / variance(total));
    }

    Index total(int input) {
        return jackknife(
                jump(input),
                total -> total.applyAsDouble(EACH * (input + 1) + 2)
                        / (2 * total.applyAsDouble(PAIRS))
                        / variance(total));
    }

    private Index jackknife(double jump, ToDoubleFunction<Totals> statistic) {
        int[] used = IntStream.range(0, GROUPS)
                .filter(group -> sums[group][PAIRS] > 0)
                .toArray();
        double[] without = IntStream.of(used)
                .mapToDouble(group -> statistic.applyAsDouble(allBut(group)))
                .toArray();
        double centre = DoubleStream.of(without).average().orElse(Double.NaN);
        double squares = DoubleStream.of(without)
                .map(each -> (each - centre) * (each - centre))
                .sum();
        return new Index(
                statistic.applyAsDouble(allBut(-1)),
                used.length < 2 ? Double.NaN : Math.sqrt(squares * (used.length - 1) / used.length),
                used.length,
                jump);
    }

    private Totals allBut(int left) {
        return at -> {
            double total = 0;
            for (int group = 0; group < GROUPS; group++) {
                total += group == left ? 0 : sums[group][at];
            }
            return total;
        };
    }
}
