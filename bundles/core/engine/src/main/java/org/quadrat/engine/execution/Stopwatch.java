package org.quadrat.engine.execution;

/** Times the runs that go into one result. */
public final class Stopwatch {
    private final long start = System.nanoTime();
    private final long runsBefore;
    private long runsAtHalf;
    private double secondsAtHalf;
    private double secondsPerRun;

    /** Starts the clock, in a session that has made so many runs already. */
    public Stopwatch(long runsBefore) {
        this.runsBefore = runsBefore;
    }

    /** Notes that the session has finished {@code done} runs, and will have finished {@code end} after this job. */
    public void advanced(long done, long end) {
        long runs = done - runsBefore;
        if (runs <= (end - runsBefore) / 2) {
            runsAtHalf = runs;
            secondsAtHalf = seconds();
        } else {
            secondsPerRun = (seconds() - secondsAtHalf) / (double) (runs - runsAtHalf);
        }
    }

    /** Returns the time since the start. */
    public double seconds() {
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /**
     * Returns the time of one run, from the second half of the runs, since the first pays for the JIT compiler's work.
     */
    public double secondsPerRun() {
        return secondsPerRun;
    }
}
