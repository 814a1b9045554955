package org.quadrat.lib.statistics;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quadrat.api.distribution.Distribution;

/** Between coordinates and normal scores. */
public final class Normal {
    public static final Distribution STANDARD = new Interpolated(Continuous.of(NormalDistribution.of(0, 1)));

    private Normal() {}

    /** The standard normal cdf, kept {@link #inside}. */
    public static double coordinate(double score) {
        return inside(STANDARD.cdf(score));
    }

    /** A probability, no nearer to 0 or 1 than samplers come. */
    public static double inside(double probability) {
        return Math.max(0x1p-53, Math.min(1 - 0x1p-53, probability));
    }
}
