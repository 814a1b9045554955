package org.quadrat.engine.execution;

import org.quadrat.api.study.Sampling;

/**
 * Cuts a plan's runs into chunks of at most {@code most} rows. A chunk is either some whole replicates or a stretch of
 * one. Runs count from 0 through all replicates.
 *
 * @param n the points in a replicate
 * @param skipped the first replicates, which have been run before and are left out
 */
public record ChunkLayout(long n, long skipped, long replicates, int most) {
    /** The order of the sums follows from these two sizes, so the last bits of every result rest on them. */
    private static final int CHUNK_ROWS = 4096;

    static final int CHUNK_VALUES = 1 << 18;

    /** Returns the layout of the chunks over which sums are formed. */
    public static ChunkLayout forSums(Sampling sampling, long skipped, int outputs) {
        return new ChunkLayout(
                sampling.n(),
                skipped,
                sampling.replicates(),
                Math.max(1, Math.min(CHUNK_ROWS, CHUNK_VALUES / outputs)));
    }

    /** Returns the number of runs in all chunks together. */
    public long runs() {
        return n * (replicates - skipped);
    }

    /** Returns the number of chunks. */
    public long count() {
        return n <= most ? (replicates - skipped - 1) / (most / n) + 1 : (replicates - skipped) * perReplicate();
    }

    private long perReplicate() {
        return (n - 1) / most + 1;
    }

    /** Returns the first run of a chunk. */
    public long first(long chunk) {
        return skipped * n
                + (n <= most ? chunk * (most / n) * n : chunk / perReplicate() * n + chunk % perReplicate() * most);
    }

    /** Returns the length of the chunk that starts at this run. */
    public int rowsFrom(long first) {
        return (int) (n <= most ? Math.min(most / n * n, n * replicates - first) : Math.min(most, n - first % n));
    }
}
