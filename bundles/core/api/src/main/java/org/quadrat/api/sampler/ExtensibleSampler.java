package org.quadrat.api.sampler;

import java.util.Optional;
import org.quadrat.api.plugin.Spec;

/**
 * A sampler that can add points to a design. {@code design --extend} and a run to a tolerance then keep what they have.
 */
public interface ExtensibleSampler {
    /**
     * This sampler with the options under which a design of any greater size that it can make, twice the size among
     * them, starts with the very points of the one requested, for the same key. Empty if that one cannot grow.
     */
    Optional<Spec> continuation(DesignRequest request);
}
