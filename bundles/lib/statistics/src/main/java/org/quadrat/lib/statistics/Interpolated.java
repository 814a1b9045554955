package org.quadrat.lib.statistics;

import org.jspecify.annotations.Nullable;
import org.quadrat.api.distribution.Distribution;

/** A law whose blocks of quantiles come from an {@link Inversion}, which is made when the first block is asked for. */
public final class Interpolated implements Distribution {
    private final Distribution exact;
    private volatile @Nullable Inversion inversion;

    public Interpolated(Distribution exact) {
        this.exact = exact;
    }

    @Override
    public void quantiles(double[] values, int from, int to) {
        Inversion table = inversion;
        if (table == null) {
            table = new Inversion(exact);
            inversion = table;
        }
        table.quantiles(values, from, to);
    }

    @Override
    public double quantile(double p) {
        return exact.quantile(p);
    }

    @Override
    public double cdf(double x) {
        return exact.cdf(x);
    }

    @Override
    public double survival(double x) {
        return exact.survival(x);
    }

    @Override
    public double upperQuantile(double q) {
        return exact.upperQuantile(q);
    }

    @Override
    public boolean hasVarianceWithin(double lower, double upper) {
        return exact.hasVarianceWithin(lower, upper);
    }

    @Override
    public double logDensity(double x) {
        return exact.logDensity(x);
    }

    @Override
    public double mean() {
        return exact.mean();
    }

    @Override
    public double variance() {
        return exact.variance();
    }
}
