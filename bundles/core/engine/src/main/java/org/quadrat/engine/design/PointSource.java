package org.quadrat.engine.design;

import java.util.List;
import org.quadrat.api.plugin.Spec;

/**
 * Where a plan's points come from. For every case but {@link ExplicitDesign}, that is enough for another machine to
 * make the same points from the seed.
 */
public sealed interface PointSource
        permits PointSource.Sampled, PointSource.PilotPoints, PointSource.Pairs, PointSource.LaterRows, ExplicitDesign {
    /** A sampler's design of n points. */
    record Sampled(Spec sampler, long n) implements PointSource {}

    /** The Latin hypercube of a pilot. */
    record PilotPoints(long n) implements PointSource {}

    /** The runs that a {@link PickFreezeDesign} makes from n pairs of a sampler's points. */
    record Pairs(Spec sampler, long n, List<List<Integer>> sets) implements PointSource {}

    /** The rows of another design that are left in each replicate after the first {@code skippedRows}. */
    record LaterRows(PointSource whole, long skippedRows) implements PointSource {}
}
