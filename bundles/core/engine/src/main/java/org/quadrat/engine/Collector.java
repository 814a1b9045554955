package org.quadrat.engine;

/**
 * Takes a run's chunks in two steps.
 *
 * @param <P> what is kept of a chunk, whose arrays will be used again
 */
interface Collector<P> {
    /** Any thread may call this, in any order. */
    P summarise(Chunk chunk);

    /** Takes the part that comes next. */
    void add(P part);
}
