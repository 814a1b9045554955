package org.quadrat.engine;

import java.util.function.Supplier;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Role;
import org.quadrat.api.plugin.Spec;

/**
 * Names the plug-in behind a failure. One that is removed in mid-run fails with a linkage error, which would otherwise
 * say nothing to the user.
 */
record Blame(String who) {
    static Blame of(Role<?> role, Spec spec) {
        return new Blame("the " + role.name() + " " + Wording.quote(spec.name()));
    }

    <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw explain(e);
        }
    }

    void run(Runnable work) {
        call(() -> {
            work.run();
            return this;
        });
    }

    private RuntimeException explain(Throwable failure) {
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
