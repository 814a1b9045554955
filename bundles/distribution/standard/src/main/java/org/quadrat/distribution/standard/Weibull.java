package org.quadrat.distribution.standard;

import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.quadrat.api.distribution.Distribution;

/**
 * The Weibull law, and with shape 1 the exponential. The library's uses {@code log1p} throughout, which is four times
 * as slow as {@code log}.
 */
record Weibull(double shape, double scale) implements Distribution {
    @Override
    public double quantile(double p) {
        return fromHazard(p < 0.01 ? -Math.log1p(-p) : -Math.log(1 - p));
    }

    @Override
    public double upperQuantile(double q) {
        return fromHazard(-Math.log(q));
    }

    @Override
    public double cdf(double x) {
        return -Math.expm1(-hazard(x));
    }

    @Override
    public double survival(double x) {
        return Math.exp(-hazard(x));
    }

    @Override
    public double logDensity(double x) {
        return x > 0
                ? Math.log(shape / scale) + (shape - 1) * Math.log(x / scale) - hazard(x)
                : Double.NEGATIVE_INFINITY;
    }

    private double fromHazard(double hazard) {
        return scale * (shape == 1 ? hazard : Math.pow(hazard, 1 / shape));
    }

    private double hazard(double x) {
        return Math.pow(Math.max(0, x) / scale, shape);
    }

    @Override
    public double mean() {
        return WeibullDistribution.of(shape, scale).getMean();
    }

    @Override
    public double variance() {
        return WeibullDistribution.of(shape, scale).getVariance();
    }
}
