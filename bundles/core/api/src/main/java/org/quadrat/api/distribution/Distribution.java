package org.quadrat.api.distribution;

import java.util.List;
import org.quadrat.api.Note;

/** The law of one number X, continuous or discrete. Immutable. */
public interface Distribution {
    /** The least x with P(X &le; x) &ge; p, for p strictly between 0 and 1. */
    double quantile(double p);

    /** P(X &le; x), for any finite x. */
    double cdf(double x);

    /**
     * Replaces the probabilities from index {@code from} up to {@code to} with their quantiles. Override it only for
     * speed: a result may differ from that of {@link #quantile} after ten digits, but depends on its probability alone.
     */
    default void quantiles(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = quantile(values[i]);
        }
    }

    /** P(X &gt; x). Override it and {@link #upperQuantile} to allow truncation far into the upper tail. */
    default double survival(double x) {
        return 1 - cdf(x);
    }

    /** The least x with P(X &gt; x) &le; q, for q strictly between 0 and 1. */
    default double upperQuantile(double q) {
        return quantile(Math.min(1 - q, Math.nextDown(1.0)));
    }

    /** What the reader of a result should know about this law, such as where its data came from. */
    default List<Note> notes() {
        return List.of();
    }

    /** Whether the variance is finite between these bounds, which may be infinite. If not, results carry a warning. */
    default boolean hasVarianceWithin(double lower, double upper) {
        return true;
    }

    /**
     * Returns the natural logarithm of the density at a finite x, or NaN if there is none or it is not known. Override
     * it to allow truncation to a range that lies beyond the reach of {@link #cdf} and {@link #survival}.
     */
    default double logDensity(double x) {
        return Double.NaN;
    }

    /**
     * Returns the mean, which may be infinite, or NaN if it is not known. It is then found by quadrature where it is
     * needed.
     */
    default double mean() {
        return Double.NaN;
    }

    /** Returns the variance, which may be infinite. Override it together with {@link #mean}. */
    default double variance() {
        return Double.NaN;
    }
}
