package org.quadrat.distribution.standard;

import org.quadrat.api.distribution.Distribution;

/** Gives one value with certainty. It is the limit of a family whose spread falls to 0. */
record Degenerate(double value) implements Distribution {
    @Override
    public double quantile(double p) {
        return value;
    }

    @Override
    public double cdf(double x) {
        return x < value ? 0 : 1;
    }
}
