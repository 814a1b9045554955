package org.quadrat.engine;

/**
 * Cuts runs into tiles of at most {@code most} rows, each either whole replicates or a stretch of one. Runs count from
 * 0.
 */
record Tiling(long n, long replicates, int most) {
    long tiles() {
        return n <= most ? (replicates - 1) / (most / n) + 1 : replicates * perReplicate();
    }

    private long perReplicate() {
        return (n - 1) / most + 1;
    }

    long first(long tile) {
        return n <= most ? tile * (most / n) * n : tile / perReplicate() * n + tile % perReplicate() * most;
    }

    /** The length of the tile that starts at this run. */
    int rowsFrom(long first) {
        return (int) (n <= most ? Math.min(most / n * n, n * replicates - first) : Math.min(most, n - first % n));
    }
}
