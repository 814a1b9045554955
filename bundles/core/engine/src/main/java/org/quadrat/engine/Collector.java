package org.quadrat.engine;

import java.util.Map;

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

    /** This one and another together. */
    default <Q> Collector<Map.Entry<P, Q>> and(Collector<Q> other) {
        Collector<P> first = this;
        return new Collector<>() {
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
