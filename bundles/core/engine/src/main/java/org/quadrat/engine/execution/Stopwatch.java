package org.quadrat.engine.execution;

import org.quadrat.api.study.Progress;

/** Times a run, and passes its progress on. */
public final class Stopwatch implements Progress {
    private final Progress next;
    private final long start = System.nanoTime();
    private long runsAtHalf;
    private double secondsAtHalf;
    private double secondsPerRun;

    public Stopwatch(Progress next) {
        this.next = next;
    }

    @Override
    public void advanced(long done, long total) {
        if (done <= total / 2) {
            runsAtHalf = done;
            secondsAtHalf = seconds();
        } else {
            secondsPerRun = (seconds() - secondsAtHalf) / (double) (done - runsAtHalf);
        }
        next.advanced(done, total);
    }

    public double seconds() {
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** Over the second half of the runs, since the first pays for the JIT compiler's work. */
    public double secondsPerRun() {
        return secondsPerRun;
    }
}
