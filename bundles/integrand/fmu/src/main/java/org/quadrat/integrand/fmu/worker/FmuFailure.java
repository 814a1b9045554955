package org.quadrat.integrand.fmu.worker;

/** A run has failed; the message completes "run 7 failed at x = 1: ...". */
final class FmuFailure extends Exception {
    private static final long serialVersionUID = 1L;

    FmuFailure(String reason) {
        super(reason);
    }
}
