package org.quadrat.distribution.standard;

import org.quadrat.api.distribution.Distribution;

/** A law on (0, 1), moved to another range. */
record Stretched(Distribution unit, Range range) implements Distribution {
    @Override
    public double quantile(double p) {
        return range.at(unit.quantile(p));
    }

    @Override
    public void quantiles(double[] values, int from, int to) {
        unit.quantiles(values, from, to);
        for (int i = from; i < to; i++) {
            values[i] = range.at(values[i]);
        }
    }

    @Override
    public double cdf(double x) {
        return unit.cdf(range.fractionOf(x));
    }

    @Override
    public double survival(double x) {
        return unit.survival(range.fractionOf(x));
    }

    @Override
    public double upperQuantile(double q) {
        return range.at(unit.upperQuantile(q));
    }

    @Override
    public double logDensity(double x) {
        return unit.logDensity(range.fractionOf(x)) - Math.log(range.at(1) - range.at(0));
    }

    @Override
    public double mean() {
        return range.at(unit.mean());
    }

    @Override
    public double variance() {
        return unit.variance() * Math.pow(range.max() - range.min(), 2);
    }
}
