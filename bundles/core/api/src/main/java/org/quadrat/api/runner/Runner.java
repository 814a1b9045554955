package org.quadrat.api.runner;

import org.quadrat.api.CancelledException;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;

/** A way to do tasks side by side. Unless the user names one, the engine takes the one that {@link #isDefault}. */
public interface Runner extends Plugin {
    Role<Runner> ROLE = new Role<>("runner", Runner.class);

    /**
     * Does every task, at most {@code threads} at once, and returns when the job has accepted all results. If tasks
     * throw, the results before the first of them are accepted and its exception is thrown here.
     *
     * @throws CancelledException soon after the calling thread is interrupted
     */
    <R> void run(Job<R> job, int threads, Options options);

    /** Whether it needs no set-up, and may be used without being asked for. */
    default boolean isDefault() {
        return false;
    }
}
