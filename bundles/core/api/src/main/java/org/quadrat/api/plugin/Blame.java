package org.quadrat.api.plugin;

import java.util.function.Supplier;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;

/**
 * Names the plug-in behind a failure. One that is removed in mid-run fails with a linkage error, which would otherwise
 * say nothing to the user.
 */
public record Blame(String who) {
    public static Blame of(Role<?> role, String name) {
        return new Blame("the " + role.name() + " " + Wording.quote(name));
    }

    /** Does the work; any failure but Quadrat's own becomes a {@link RunFailedException}. */
    public <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw explain(e);
        }
    }

    /** Like {@link #call}. */
    public void run(Runnable work) {
        call(() -> {
            work.run();
            return this;
        });
    }

    /** The exception to throw for a failure. */
    public RuntimeException explain(Throwable failure) {
        if (failure instanceof InvalidInputException
                || failure instanceof RunFailedException
                || failure instanceof CancelledException) {
            return (RuntimeException) failure;
        }
        return new RunFailedException(
                who + " failed: " + failure
                        + (failure instanceof LinkageError ? "; was its bundle removed or replaced?" : ""),
                failure);
    }
}
