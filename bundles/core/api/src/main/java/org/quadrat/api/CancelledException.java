package org.quadrat.api;

/** The calling thread was interrupted, and the work has stopped. The thread's interrupt flag is still set. */
public final class CancelledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CancelledException() {
        super("interrupted");
    }

    /** Throws if the current thread has been interrupted. Long loops call this now and then. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancelledException();
        }
    }

    /** Sets the flag that {@code cause} cleared, and returns the exception to throw in its place. */
    public static CancelledException after(InterruptedException cause) {
        Thread.currentThread().interrupt();
        CancelledException cancelled = new CancelledException();
        cancelled.initCause(cause);
        return cancelled;
    }
}
