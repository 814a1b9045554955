package org.quadrat.engine.design;

import java.util.Set;
import java.util.function.LongFunction;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;

/** A design whose points are given, by a file or by a method that chose them, and are not made from a seed. */
public non-sealed class ExplicitDesign implements Design, PointSource {
    private final long size;
    private final Set<Guarantee> guarantees;
    private final LongFunction<Replicate> replicates;
    private final long runsBefore;

    /**
     * Creates a design with {@code size} points in each replicate.
     *
     * @param guarantees what is known to hold for the points
     * @param replicates gives a replicate from its index, counted from 0
     * @param runsBefore how many runs came before these, so that the numbers of the runs go on from there
     */
    public ExplicitDesign(long size, Set<Guarantee> guarantees, LongFunction<Replicate> replicates, long runsBefore) {
        this.size = size;
        this.guarantees = guarantees;
        this.replicates = replicates;
        this.runsBefore = runsBefore;
    }

    @Override
    public final long size() {
        return size;
    }

    @Override
    public final Set<Guarantee> guarantees() {
        return guarantees;
    }

    @Override
    public final Replicate prepare(RandomKey key, Parallel parallel) {
        throw new IllegalStateException("explicit points are not made from a key");
    }

    public final Replicate replicate(long index) {
        return replicates.apply(index);
    }

    public final long runsBefore() {
        return runsBefore;
    }
}
