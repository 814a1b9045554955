package org.quadrat.engine;

import org.quadrat.api.study.Interval;
import org.quadrat.lib.statistics.Scatter;

/** One output over all finished replicates. A replicate whose runs all failed does not count. */
final class Replicates {
    private final Scatter means = new Scatter();
    private double origin;
    private double within;
    private double effectiveRuns;
    private Extent extent = Extent.NONE;

    void add(Sums replicate) {
        if (replicate.weight() == 0) {
            return;
        }
        if (means.count() == 0) {
            origin = replicate.origin() + replicate.offset();
        }
        means.add((replicate.origin() - origin) + replicate.offset());
        within += replicate.squares() / replicate.weight();
        effectiveRuns += replicate.weight() / replicate.heaviest();
    }

    void widen(Extent more) {
        extent = extent.merge(more);
    }

    /** The scatter of the replicates' means, whose own mean is not the output's. */
    Scatter scatter() {
        return means;
    }

    double mean() {
        return origin + means.mean();
    }

    /** From the least of the replicates' means to the greatest. */
    Interval range() {
        return new Interval(origin + means.min(), origin + means.max());
    }

    /** The average over the replicates of the mean squared distance from their own mean. */
    double within() {
        return within / (double) means.count();
    }

    /** The number of runs, or with unequal weights the number that the heaviest would make up. */
    double effectiveRuns() {
        return effectiveRuns;
    }

    Extent extent() {
        return extent;
    }
}
