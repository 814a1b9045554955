package org.quadrat.engine.design;

import java.util.List;
import java.util.Set;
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
import org.quadrat.engine.problem.JointDistribution;
import org.quadrat.lib.strata.LatinHypercube;

/**
 * A design, with the number of its replicates and the seed that randomises them. It holds no points; a
 * {@link DesignMatrix} makes them on demand.
 *
 * @param transform turns the design's points into the study's inputs
 * @param joint whether the design's points have their dependence already, and so are not in the unit cube
 * @param notes what the reader of a result should know about the design
 */
public record Plan(
        Sampling sampling,
        Design design,
        InputTransform transform,
        boolean joint,
        List<Note> notes,
        PointSource source) {
    /** Creates the plan of a pilot: one Latin hypercube. */
    public static Plan pilot(InputTransform transform, long runs, long seed) {
        return new Plan(
                new Sampling(Spec.parse("pilot"), runs, 1, seed),
                new LatinHypercube(runs, transform.dimension(), false),
                transform,
                false,
                List.of(),
                new PointSource.PilotPoints(runs));
    }

    /** Creates the plan of points that are given in the unit cube. */
    public static Plan inUnitCube(Sampling sampling, ExplicitDesign design, InputTransform transform) {
        return new Plan(sampling, design, transform, false, List.of(), design);
    }

    /** Creates the plan of points that are given on the scale of the inputs. */
    public static Plan ofInputs(Sampling sampling, ExplicitDesign design, JointDistribution inputs) {
        return new Plan(sampling, design, new InputTransform.Plain(inputs), true, List.of(), design);
    }

    /** Returns this plan with further notes. */
    public Plan plusNotes(List<Note> more) {
        return new Plan(
                sampling,
                design,
                transform,
                joint,
                Stream.concat(notes.stream(), more.stream()).toList(),
                source);
    }

    /** Returns this plan with another number of replicates. Those that both have are the same. */
    public Plan withReplicates(long replicates) {
        return with(new Sampling(sampling.sampler(), sampling.n(), replicates, sampling.seed()));
    }

    /** Returns this plan as it is to be reported, with other options after the name of its sampler. */
    public Plan shownAs(Spec sampler) {
        return with(new Sampling(sampler, sampling.n(), sampling.replicates(), sampling.seed()));
    }

    private Plan with(Sampling other) {
        return new Plan(other, design, transform, joint, notes, source);
    }

    /** Returns the runs that this plan adds to one that had only the first {@code rows} of each replicate. */
    public Plan after(long rows) {
        return new Plan(
                new Sampling(
                        sampling.sampler().with("from", Long.toString(rows + 1)),
                        sampling.n() - rows,
                        sampling.replicates(),
                        sampling.seed()),
                new RemainingRows(design, rows),
                transform,
                joint,
                List.of(),
                new PointSource.LaterRows(source, rows));
    }

    /** Returns the number of runs that came before this plan's first, from which the numbers of its runs go on. */
    public long runsBefore() {
        if (source instanceof PointSource.LaterRows later) {
            return later.skippedRows() * sampling.replicates();
        }
        return source instanceof ExplicitDesign explicit ? explicit.runsBefore() : 0;
    }

    private record RemainingRows(Design whole, long skipped) implements Design {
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

    /** Returns whether the points are given, and not made from the seed. */
    public boolean isExplicit() {
        return source instanceof ExplicitDesign;
    }

    /**
     * Returns the seed.
     *
     * @throws NoSuchElementException for a design from a file whose seed is not known
     */
    public long seed() {
        return sampling.seed().orElseThrow();
    }

    /**
     * Returns the key whose children randomise the replicates. The sampler's name is part of it, so that samplers which
     * are compared under one seed are independent.
     */
    RandomKey rootKey() {
        return RandomKey.of(sampling.seed().orElse(0)).child(sampling.sampler().name());
    }

    public Blame blame() {
        return Blame.of(Sampler.ROLE, sampling.sampler().name());
    }

    /** Returns whether the design keeps a promise in every replicate. */
    public boolean guarantees(Guarantee guarantee) {
        return design.guarantees().contains(guarantee);
    }
}
