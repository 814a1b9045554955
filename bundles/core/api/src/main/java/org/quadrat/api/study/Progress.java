package org.quadrat.api.study;

import org.quadrat.api.Note;

/** Follows a run. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    /** Called as evaluations finish: often, from any thread, but never from two at once. It should return quickly. */
    void advanced(long done, long total);

    /** Called, before any run, with what should not wait for the result. */
    default void noted(Note note) {}
}
