package org.quadrat.integrand.command;

/** One attempt at a run has failed; the message completes "run 7 failed at x = 1: ...". */
final class RunFailure extends Exception {
    private static final long serialVersionUID = 1L;

    RunFailure(String reason) {
        super(reason);
    }
}
