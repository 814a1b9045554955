package org.quadrat.engine;

import org.quadrat.api.sampler.RandomKey;

/** Which runs to look at: one at random from each of the first {@code count} stretches of {@code stride} runs. */
record Picks(int count, long stride) {
    static Picks first(int count) {
        return new Picks(count, 1);
    }

    /** At most so many that stand for all: whole replicates of n points, or else runs from all over the first. */
    static Picks of(long n, int most) {
        long stride = (n - 1) / most + 1;
        return new Picks((int) (n <= most ? most / n * n : n / stride), stride);
    }

    /** Those that are among the first runs, which are whole replicates. */
    Picks among(long runs) {
        return new Picks((int) Math.min(count, runs), stride);
    }

    /** The run of one pick; both count from 0. */
    long run(int index) {
        return stride == 1 ? index : index * stride + RandomKey.of(0).below(index, stride);
    }
}
