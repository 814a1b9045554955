package org.quadrat.engine.execution;

import java.util.Map;

/**
 * Reduces the chunks of runs in two steps: each is summarised on any thread, and the summaries are added in order.
 *
 * @param <P> what is kept of a chunk. It must not refer to the chunk's arrays, which will be used again
 */
public interface Accumulator<P> {
    /** Summarises a chunk. Any thread may call this, in any order. */
    P summarise(Chunk chunk);

    /** Takes the part that comes next. */
    void add(P part);

    /** Returns an accumulator that feeds both this one and another. */
    default <Q> Accumulator<Map.Entry<P, Q>> and(Accumulator<Q> other) {
        Accumulator<P> first = this;
        return new Accumulator<>() {
            @Override
            public Map.Entry<P, Q> summarise(Chunk chunk) {
                return Map.entry(first.summarise(chunk), other.summarise(chunk));
            }

            @Override
            public void add(Map.Entry<P, Q> parts) {
                first.add(parts.getKey());
                other.add(parts.getValue());
            }
        };
    }
}
