package org.quadrat.distribution.standard;

import org.quadrat.api.distribution.Distribution;

/** The uniform law, with a block loop because it is the commonest. */
record Uniform(Range range) implements Distribution {
    @Override
    public double quantile(double p) {
        return range.at(p);
    }

    @Override
    public void quantiles(double[] values, int from, int to) {
        if (range.min() == 0 && range.max() == 1) {
            return;
        }
        for (int i = from; i < to; i++) {
            values[i] = range.at(values[i]);
        }
    }

    @Override
    public double cdf(double x) {
        return Math.max(0, Math.min(1, range.fractionOf(x)));
    }

    @Override
    public double mean() {
        return range.at(0.5);
    }

    @Override
    public double variance() {
        return Math.pow(range.max() - range.min(), 2) / 12;
    }

    @Override
    public double logDensity(double x) {
        return x < range.min() || x > range.max() ? Double.NEGATIVE_INFINITY : -Math.log(range.max() - range.min());
    }
}
