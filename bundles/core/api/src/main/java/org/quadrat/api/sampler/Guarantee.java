package org.quadrat.api.sampler;

import java.util.List;

/** A promise that a design keeps in every replicate. */
public sealed interface Guarantee {
    /** The weighted mean of any function over a replicate has that function's integral as its expectation. */
    Guarantee UNBIASED = Simple.UNBIASED;

    /** The points are independent and uniform, so that a single replicate has an error bar. */
    Guarantee INDEPENDENT = Simple.INDEPENDENT;

    /** Each coordinate falls once into each of n equal intervals. */
    Guarantee LATIN = Simple.LATIN;

    /**
     * The points spread over the whole unit cube, and nearly evenly. Only a design with no other guarantee need claim
     * it.
     */
    Guarantee SPANS_CUBE = Simple.SPANS_CUBE;

    /** The guarantees that have no parameters. */
    enum Simple implements Guarantee {
        UNBIASED,
        INDEPENDENT,
        LATIN,
        SPANS_CUBE
    }

    /**
     * With coordinate j cut into {@code levels.get(j)} equal intervals, any {@code strength} coordinates together fall
     * equally often into each of their cells.
     */
    record Strata(int strength, List<Long> levels) implements Guarantee {
        public Strata {
            levels = List.copyOf(levels);
        }
    }
}
