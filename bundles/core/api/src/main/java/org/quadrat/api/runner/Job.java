package org.quadrat.api.runner;

import java.util.function.LongFunction;

/**
 * Numbered tasks that do not depend on each other.
 *
 * @param <R> the result of one
 */
public interface Job<R> {
    /** How many there are; they count from 0. */
    long tasks();

    /** Makes a function from a task's number to its result, with working memory of its own, for use by one thread. */
    LongFunction<R> newWorker();

    /** Takes the next result. It is called in the order of the tasks, from any thread, but never from two at once. */
    void accept(R result);

    /** How many tasks may be started and not yet accepted. This bounds the memory held behind a slow task. */
    int lookAhead();
}
