package org.quadrat.api.study;

import org.quadrat.api.plugin.Spec;

/**
 * The choices that repeat a result.
 *
 * @param sampler the one used, never {@code auto}
 * @param n points per replicate
 */
public record Sampling(Spec sampler, long n, long replicates, long seed) {
    /** The sampler's name for a design of unknown origin. */
    public static final String EXTERNAL = "external";

    /** The seed of a design for which none is known. */
    public static final long NO_SEED = -1;

    /** The points of all replicates together. */
    public long runs() {
        return n * replicates;
    }
}
