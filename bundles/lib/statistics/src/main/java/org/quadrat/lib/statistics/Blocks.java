package org.quadrat.lib.statistics;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Cuts the runs of one design into consecutive blocks, whose differences give an error bar for the whole.
 *
 * <p>The blocks of a Sobol' sequence or a Latin hypercube each fill what the others leave open. Their means are thus
 * negatively correlated, and the variance that treats them as independent errs on the safe side.
 */
public final class Blocks {
    /** There are at least so many blocks, unless there are fewer runs, and fewer than twice as many. */
    private static final int FEWEST = 8;

    /** The first run of each block, and then the number of runs. */
    private final int[] starts;

    /**
     * Cuts runs by their numbers, which rise from 1 and may have gaps. A block spans a power of two of them, as suits a
     * Sobol' sequence. The last one takes any that are left over.
     */
    public Blocks(long[] numbers) {
        long span = numbers[numbers.length - 1];
        long size = Long.highestOneBit(Math.max(1, span / FEWEST));
        IntToLongFunction block = i -> Math.min((numbers[i] - 1) / size, span / size - 1);
        starts = IntStream.rangeClosed(0, numbers.length)
                .filter(i -> i == 0 || i == numbers.length || block.applyAsLong(i) != block.applyAsLong(i - 1))
                .toArray();
    }

    /** Cuts so many runs that have no gaps. */
    public static Blocks of(int runs) {
        return new Blocks(LongStream.rangeClosed(1, runs).toArray());
    }

    public int count() {
        return starts.length - 1;
    }

    /** Returns the variance of the average of a value that is given for each run. It is NaN for a single block. */
    public double varianceOfMean(IntToDoubleFunction value) {
        int runs = starts[count()];
        double origin = value.applyAsDouble(0);
        double[] sums = new double[count()];
        for (int b = 0; b < sums.length; b++) {
            for (int i = starts[b]; i < starts[b + 1]; i++) {
                sums[b] += value.applyAsDouble(i) - origin;
            }
        }
        double mean = DoubleStream.of(sums).sum() / runs;
        double squares = IntStream.range(0, sums.length)
                .mapToDouble(b -> Math.pow((sums[b] - mean * (starts[b + 1] - starts[b])) / runs, 2))
                .sum();
        return count() < 2 ? Double.NaN : squares * count() / (count() - 1);
    }
}
