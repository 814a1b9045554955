package org.quadrat.distribution.standard;

import org.quadrat.api.distribution.Distribution;
import org.quadrat.lib.statistics.Normal;

/** A normal law, or its exponential. All share one table of standard quantiles. */
record Gaussian(double centre, double sd, boolean exponentiated) implements Distribution {
    private static final Distribution STANDARD = Normal.STANDARD;

    @Override
    public void quantiles(double[] values, int from, int to) {
        STANDARD.quantiles(values, from, to);
        for (int i = from; i < to; i++) {
            values[i] = fromScore(values[i]);
        }
    }

    @Override
    public double quantile(double p) {
        return fromScore(STANDARD.quantile(p));
    }

    @Override
    public double upperQuantile(double q) {
        return fromScore(STANDARD.upperQuantile(q));
    }

    @Override
    public double cdf(double x) {
        return STANDARD.cdf(score(x));
    }

    @Override
    public double survival(double x) {
        return STANDARD.survival(score(x));
    }

    @Override
    public double logDensity(double x) {
        double ofScore = STANDARD.logDensity(score(x)) - Math.log(sd);
        return !exponentiated ? ofScore : x > 0 ? ofScore - Math.log(x) : Double.NEGATIVE_INFINITY;
    }

    private double fromScore(double z) {
        return exponentiated ? Math.exp(centre + sd * z) : centre + sd * z;
    }

    private double score(double x) {
        return ((exponentiated ? Math.log(Math.max(0, x)) : x) - centre) / sd;
    }

    @Override
    public double mean() {
        return exponentiated ? Math.exp(centre + sd * sd / 2) : centre;
    }

    @Override
    public double variance() {
        return exponentiated ? Math.expm1(sd * sd) * Math.exp(2 * centre + sd * sd) : sd * sd;
    }
}
