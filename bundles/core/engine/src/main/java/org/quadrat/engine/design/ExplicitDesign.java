package org.quadrat.engine.design;

import java.util.Set;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;

/** The size and the guarantees of points that are {@link Plan#recorded}. */
public class ExplicitDesign implements Design {
    private final long size;
    private final Set<Guarantee> guarantees;

    public ExplicitDesign(long size, Set<Guarantee> guarantees) {
        this.size = size;
        this.guarantees = guarantees;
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
        throw new IllegalStateException("recorded points are not made from a key");
    }
}
