package org.quadrat.lib.process;

/** One attempt at a run has failed; the message completes "run 7 failed at x = 1: ...". */
public final class RunFailure extends Exception {
    private static final long serialVersionUID = 1L;

    public RunFailure(String reason) {
        super(reason);
    }
}
