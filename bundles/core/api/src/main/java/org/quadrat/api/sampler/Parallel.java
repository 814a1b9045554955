package org.quadrat.api.sampler;

import java.util.function.IntConsumer;

/** Shares independent parts of one job among whatever threads are free. */
@FunctionalInterface
public interface Parallel {
    /** Does all parts on the calling thread. */
    Parallel SERIAL = (parts, work) -> {
        for (int part = 0; part < parts; part++) {
            work.accept(part);
        }
    };

    /** Calls {@code work} once for each number below {@code parts}, in any order, and returns when all are done. */
    void forEach(int parts, IntConsumer work);
}
