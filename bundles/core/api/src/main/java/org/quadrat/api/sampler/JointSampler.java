package org.quadrat.api.sampler;

/** A sampler that keeps every input Latin when they depend on each other, where others keep only some. */
public interface JointSampler {
    /**
     * Plans for inputs that do depend on each other. This design's points are on the scale of the inputs, not in the
     * unit cube, and its guarantees speak of their margins.
     */
    Design plan(DesignRequest request, JointLaw law);
}
