package org.quadrat.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.study.Sampling;

/**
 * A design, with how often and from which seed it is to be replicated.
 *
 * @param joint whether the design was planned for the space's dependence, and not for the unit cube
 * @param notes the design's and the space's
 * @param recorded the replicates by their number from 0, if they come from a file and not from the design
 */
record Plan(
        Sampling sampling,
        Design design,
        Space space,
        boolean joint,
        List<Note> notes,
        Optional<LongFunction<Replicate>> recorded) {
    /** For runs that give no result of their own. */
    Plan(Sampling sampling, Design design, Space space, boolean joint) {
        this(sampling, design, space, joint, List.of(), Optional.empty());
    }
    /** This plan with further notes. */
    Plan withNotes(List<Note> more) {
        return new Plan(
                sampling,
                design,
                space,
                joint,
                Stream.concat(notes.stream(), more.stream()).toList(),
                recorded);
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
