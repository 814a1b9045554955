package org.quadrat.distribution.standard;

import org.quadrat.api.distribution.Distribution;

/** The library's Cauchy law counts probabilities from the middle, and so loses digits in the tails. */
record Cauchy(double location, double scale) implements Distribution {
    @Override
    public double quantile(double p) {
        return location - scale * above(p);
    }

    @Override
    public double upperQuantile(double q) {
        return location + scale * above(q);
    }

    /** The standard value with this probability above it. */
    private static double above(double q) {
        if (Math.abs(0.5 - q) < 0.25) {
            return Math.tan(Math.PI * (0.5 - q));
        }
        return q < 0.5 ? 1 / Math.tan(Math.PI * q) : -1 / Math.tan(Math.PI * (1 - q));
    }

    @Override
    public double cdf(double x) {
        return Math.atan2(scale, location - x) / Math.PI;
    }

    @Override
    public double survival(double x) {
        return Math.atan2(scale, x - location) / Math.PI;
    }

    @Override
    public boolean hasVarianceWithin(double lower, double upper) {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    @Override
    public double logDensity(double x) {
        return -Math.log(Math.PI * scale) - 2 * Math.log(Math.hypot(1, (x - location) / scale));
    }
}
