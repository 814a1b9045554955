package org.quadrat.lib.worker;

/**
 * Sizes batches by the measured time of a run, so that a crash loses little and a failure is soon reported.
 * Thread-safe.
 */
final class Pace {
    static final int MOST_RUNS = 1 << 14;
    private static final double NANOS_PER_BATCH = 1e8;

    /**
     * One quick run says little about the next, so a batch is at most so many times as large as one that was measured.
     */
    private static final int GROWTH = 8;

    private volatile int next = 1;

    int next() {
        return next;
    }

    /** A short batch, as at the end of a replicate, is no reason to make the next one short. */
    void measured(int runs, long nanos) {
        double affordable = NANOS_PER_BATCH * runs / (double) Math.max(1, nanos);
        next = (int) Math.max(1, Math.min(Math.min(MOST_RUNS, affordable), Math.max(next, (double) GROWTH * runs)));
    }

    void failed() {
        next = 1;
    }
}
