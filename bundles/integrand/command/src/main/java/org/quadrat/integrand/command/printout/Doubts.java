package org.quadrat.integrand.command.printout;

import org.quadrat.api.Note;

/** Receives what the user must be told about a value that was read. */
@FunctionalInterface
public interface Doubts {
    /** Adds a note. Many runs give notes on the same topic, of which one is enough. */
    void add(String topic, Note note);
}
