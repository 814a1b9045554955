package org.quadrat.engine.execution;

import org.quadrat.api.study.Sampling;

/**
 * Cuts runs into tiles of at most {@code most} rows, each either whole replicates or a stretch of one. Runs count from
 * 0, and tiles from the first that is not in a {@code skipped} replicate.
 */
public record ChunkLayout(long n, long skipped, long replicates, int most) {
    private static final int CHUNK_ROWS = 4096;
    static final int CHUNK_VALUES = 1 << 18;

    /** The chunks over which sums are formed. */
    public static ChunkLayout chunks(Sampling sampling, long skipped, int outputs) {
        return new ChunkLayout(
                sampling.n(),
                skipped,
                sampling.replicates(),
                Math.max(1, Math.min(CHUNK_ROWS, CHUNK_VALUES / outputs)));
    }

    public long runs() {
        return n * (replicates - skipped);
    }

    public long tiles() {
        return n <= most ? (replicates - skipped - 1) / (most / n) + 1 : (replicates - skipped) * perReplicate();
    }

    private long perReplicate() {
        return (n - 1) / most + 1;
    }

    public long first(long tile) {
        return skipped * n
                + (n <= most ? tile * (most / n) * n : tile / perReplicate() * n + tile % perReplicate() * most);
    }

    /** The length of the tile that starts at this run. */
    public int rowsFrom(long first) {
        return (int) (n <= most ? Math.min(most / n * n, n * replicates - first) : Math.min(most, n - first % n));
    }
}
