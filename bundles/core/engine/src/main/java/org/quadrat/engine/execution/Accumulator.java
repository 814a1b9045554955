package org.quadrat.engine.execution;

import java.util.Map;

/**
 * Takes a run's chunks in two steps.
 *
 * @param <P> what is kept of a chunk, whose arrays will be used again
 */
public interface Accumulator<P> {
    /** Any thread may call this, in any order. */
    P summarise(Chunk chunk);

    /** Takes the part that comes next. */
    void add(P part);

    /** This one and another together. */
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
