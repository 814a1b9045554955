package org.quadrat.engine.design;

import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Sampling;

/**
 * How a plan came from a sampler, so that another machine can make it again.
 *
 * @param sampler what was asked for
 * @param n the size that it was asked for
 * @param skippedRows those at the start of each replicate that an earlier plan has run
 */
public record PointSource(PointSource.Kind kind, Spec sampler, long n, long skippedRows) {
    public enum Kind {
        SAMPLED,
        PAIRS,
        PILOT
    }

    static PointSource of(Kind kind, Sampling asked) {
        return new PointSource(kind, asked.sampler(), asked.n(), 0);
    }
}
