package org.quadrat.api.shell;

/** The service that reads and runs shell commands. */
public interface Console {
    /** Runs until the input ends, the user leaves or the framework stops; returns the exit code. */
    int run(Streams streams);
}
