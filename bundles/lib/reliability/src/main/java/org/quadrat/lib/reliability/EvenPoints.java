package org.quadrat.lib.reliability;

import java.util.OptionalLong;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.strata.LatinHypercube;

/**
 * Evenly spread points in the unit cube: scrambled Sobol' points if that sampler is present, or else a Latin hypercube.
 */
public final class EvenPoints {
    private final int dimension;
    private final Replicate replicate;

    /** Prepares {@code size} points. Any first part of them is an unbiased sample too. */
    public EvenPoints(int dimension, long size, RandomKey key, Plugins plugins) {
        this.dimension = dimension;
        replicate = plugins.first(Sampler.ROLE, sampler -> sampler.name().equals("sobol"))
                .map(sampler -> sampler.plan(new DesignRequest(
                        dimension,
                        OptionalLong.of(size),
                        Options.of(sampler.options(), Spec.parse(sampler.name())),
                        plugins)))
                .orElseGet(() -> new LatinHypercube(size, dimension, false))
                .prepare(key, Parallel.SERIAL);
    }

    /** Returns {@code count} points, from the one at {@code first} on. */
    public double[][] rows(long first, int count) {
        double[][] columns = new double[dimension][count];
        replicate.fill(first, count, columns, 0);
        return Vectors.transposed(columns);
    }
}
