package org.quadrat.api.sampler;

/** A sampler that {@code auto} may choose. It must be unbiased with its default options. */
public interface AutoCandidate {
    /**
     * How good a choice it is here: {@code auto} takes the highest rank among the samplers that do not refuse the
     * request. {@code random} has 10, {@code lhs} 100, {@code oa-lhs} 200, {@code sobol} 300. Below 0 means never.
     */
    int rank(DesignRequest request);
}
