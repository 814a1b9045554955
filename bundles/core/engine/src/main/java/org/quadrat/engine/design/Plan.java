package org.quadrat.engine.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.study.Sampling;
import org.quadrat.lib.strata.LatinHypercube;

/**
 * A design, with how often and from which seed it is to be replicated.
 *
 * @param joint whether the design was planned for the space's dependence, and not for the unit cube
 * @param notes the design's and the space's
 * @param recorded the replicates by their number from 0, if they come from a file and not from the design
 */
public record Plan(
        Sampling sampling,
        Design design,
        InputTransform space,
        boolean joint,
        List<Note> notes,
        Optional<LongFunction<Replicate>> recorded,
        PointSource lineage) {
    /** For just the points that were asked for. */
    public Plan(
            Sampling sampling,
            Design design,
            InputTransform space,
            boolean joint,
            List<Note> notes,
            Optional<LongFunction<Replicate>> recorded) {
        this(sampling, design, space, joint, notes, recorded, PointSource.of(PointSource.Kind.SAMPLED, sampling));
    }

    /** For runs that give no result of their own. */
    public Plan(Sampling sampling, Design design, InputTransform space, boolean joint, PointSource lineage) {
        this(sampling, design, space, joint, List.of(), Optional.empty(), lineage);
    }

    /** One Latin hypercube, for a pilot. */
    public static Plan pilot(InputTransform space, long runs, long seed) {
        Sampling sampling = new Sampling(Spec.parse("pilot"), runs, 1, seed);
        return new Plan(
                sampling,
                new LatinHypercube(runs, space.dimension(), false),
                space,
                false,
                PointSource.of(PointSource.Kind.PILOT, sampling));
    }

    /** This plan with further notes. */
    public Plan plusNotes(List<Note> more) {
        return new Plan(
                sampling,
                design,
                space,
                joint,
                Stream.concat(notes.stream(), more.stream()).toList(),
                recorded,
                lineage);
    }

    public Plan withReplicates(long replicates) {
        return with(new Sampling(sampling.sampler(), sampling.n(), replicates, sampling.seed()));
    }

    /** This plan under other options of its sampler. */
    public Plan shownAs(Spec sampler) {
        return with(new Sampling(sampler, sampling.n(), sampling.replicates(), sampling.seed()));
    }

    private Plan with(Sampling other) {
        return new Plan(other, design, space, joint, notes, recorded, lineage);
    }

    /** The runs that this plan adds to one that had only the first {@code rows} of each replicate. */
    public Plan after(long rows) {
        return new Plan(
                new Sampling(
                        sampling.sampler().with("from", Long.toString(rows + 1)),
                        sampling.n() - rows,
                        sampling.replicates(),
                        sampling.seed()),
                new LaterRows(design, rows),
                space,
                joint,
                new PointSource(lineage.kind(), lineage.sampler(), lineage.n(), rows));
    }

    /** The runs that were made before this plan's first. */
    public long runsBefore() {
        return lineage.skippedRows() * sampling.replicates();
    }

    private record LaterRows(Design whole, long skipped) implements Design {
        @Override
        public long size() {
            return whole.size() - skipped;
        }

        @Override
        public Set<Guarantee> guarantees() {
            return Set.of();
        }

        @Override
        public long preparationBytes() {
            return whole.preparationBytes();
        }

        @Override
        public Replicate prepare(RandomKey key, Parallel parallel) {
            Replicate replicate = whole.prepare(key, parallel);
            return (firstRow, rows, columns, offset) -> replicate.fill(skipped + firstRow, rows, columns, offset);
        }
    }

    /** Every plan has one, unless it is {@link #recorded}. */
    public long seed() {
        return sampling.seed().orElseThrow();
    }

    /** The sampler's name is part of the key, so that samplers compared under one seed are independent. */
    RandomKey root() {
        return RandomKey.of(sampling.seed().orElse(0)).child(sampling.sampler().name());
    }

    public Blame blame() {
        return Blame.of(Sampler.ROLE, sampling.sampler().name());
    }

    public boolean guarantees(Guarantee guarantee) {
        return design.guarantees().contains(guarantee);
    }
}
