package org.quadrat.engine;

import java.util.List;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.study.Sampling;

/**
 * A design, with how often and from which seed it is to be replicated.
 *
 * @param joint whether the design was planned for the space's dependence, and not for the unit cube
 * @param notes the design's and the space's
 */
record Plan(Sampling sampling, Design design, Space space, boolean joint, List<Note> notes) {
    /** For runs that give no result of their own. */
    Plan(Sampling sampling, Design design, Space space, boolean joint) {
        this(sampling, design, space, joint, List.of());
    }
    /** The sampler's name is part of the key, so that samplers compared under one seed are independent. */
    RandomKey root() {
        return RandomKey.of(sampling.seed()).child(sampling.sampler().name());
    }

    Blame blame() {
        return Blame.of(Sampler.ROLE, sampling.sampler().name());
    }

    boolean guarantees(Guarantee guarantee) {
        return design.guarantees().contains(guarantee);
    }
}
