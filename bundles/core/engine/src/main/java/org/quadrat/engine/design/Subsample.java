package org.quadrat.engine.design;

import java.util.List;
import org.quadrat.api.CancelledException;
import org.quadrat.api.sampler.RandomKey;

/**
 * Chooses the runs that a result keeps to look at. It takes one at random from each of the first {@code count}
 * stretches of {@code stride} runs.
 */
public record Subsample(int count, long stride) {
    /** The most runs that a result keeps to look at. */
    public static final int MOST_RUNS = 1 << 14;

    private static final int BLOCK = 256;

    /** Writes all columns of some consecutive runs. The subsample has {@code done} runs before them. */
    public interface Block {
        void fill(long first, int rows, double[][] columns, int done);
    }

    public static Subsample first(int count) {
        return new Subsample(count, 1);
    }

    /**
     * Chooses at most {@code most} runs that stand for all. They are whole replicates of n points if one fits, and
     * otherwise runs from all over the first replicate.
     */
    public static Subsample of(long n, int most) {
        long stride = (n - 1) / most + 1;
        return new Subsample((int) (n <= most ? most / n * n : n / stride), stride);
    }

    /** Returns the part of this subsample that lies within the first runs, which must be whole replicates. */
    public Subsample among(long runs) {
        return new Subsample((int) Math.min(count, runs), stride);
    }

    /** Returns the subsample's values in the wanted columns, out of {@code width} that the block writes. */
    public double[][] gather(int width, List<Integer> wanted, Block block) {
        int most = stride > 1 ? 1 : BLOCK;
        double[][] values = new double[wanted.size()][count];
        double[][] columns = new double[width][Math.min(most, count)];
        for (int done = 0; done < count; done += most) {
            CancelledException.check();
            int rows = Math.min(most, count - done);
            block.fill(run(done), rows, columns, done);
            for (int i = 0; i < values.length; i++) {
                System.arraycopy(columns[wanted.get(i)], 0, values[i], done, rows);
            }
        }
        return values;
    }

    /** Returns the run at a place in the subsample. Both count from 0. */
    public long run(int index) {
        return stride == 1 ? index : index * stride + RandomKey.of(0).below(index, stride);
    }
}
