package org.quadrat.engine.design;

import java.util.List;
import org.quadrat.api.CancelledException;
import org.quadrat.api.sampler.RandomKey;

/** Which runs to look at: one at random from each of the first {@code count} stretches of {@code stride} runs. */
public record Subsample(int count, long stride) {
    /** The most runs that a result keeps to look at. */
    public static final int MOST_RUNS = 1 << 14;

    private static final int BLOCK = 256;

    /** Writes all columns of some consecutive runs, which come after {@code done} picks. */
    public interface Block {
        void fill(long first, int rows, double[][] columns, int done);
    }

    public static Subsample first(int count) {
        return new Subsample(count, 1);
    }

    /** At most so many that stand for all: whole replicates of n points, or else runs from all over the first. */
    public static Subsample of(long n, int most) {
        long stride = (n - 1) / most + 1;
        return new Subsample((int) (n <= most ? most / n * n : n / stride), stride);
    }

    /** Those that are among the first runs, which are whole replicates. */
    public Subsample among(long runs) {
        return new Subsample((int) Math.min(count, runs), stride);
    }

    /** The picks' values in some of {@code width} columns. */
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

    /** The run of one pick; both count from 0. */
    public long run(int index) {
        return stride == 1 ? index : index * stride + RandomKey.of(0).below(index, stride);
    }
}
