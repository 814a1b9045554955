package org.quadrat.estimator.regression;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.estimator.OutputEstimate;
import org.quadrat.lib.statistics.LeastSquares;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.RunningMoments;

/**
 * Estimates the variance of the mean of one Latin hypercube, as in section 4 of Stein (1987).
 *
 * <p>A Latin hypercube filters out the additive part of a function. So the variance of its mean is about s&sup2; / n,
 * where s&sup2; is the variance that an additive fit leaves. To s&sup2; is added the fit's own variance within the n
 * intervals (Stein's Theorem 3), without which an additive model would seem to have no error. A main effect that the
 * fit misses makes the estimate too large.
 *
 * <p>M. Stein, "Large sample properties of simulations using Latin hypercube sampling", Technometrics 29 (1987),
 * 143-151.
 */
final class SteinVariance {
    /** The most terms in the whole fit. */
    static final int MOST_TERMS = 600;

    private static final int MOST_TERMS_EACH = 7;

    /** The points at which the fit is evaluated in an interval, for its variance there. */
    private static final int PROBES = 8;

    private final long n;
    private final int termsEach;
    private final double[][] coordinates;
    private final LeastSquares regression;

    /**
     * Prepares the fit.
     *
     * @param coordinates some points of a Latin hypercube, as columns; at least {@link #fewestRuns} of them
     * @param n the number of points in the whole Latin hypercube
     */
    SteinVariance(double[][] coordinates, long n) {
        this.coordinates = coordinates;
        this.n = n;
        termsEach = Math.max(
                1, Math.min(MOST_TERMS_EACH, Math.min(MOST_TERMS, coordinates[0].length / 4) / coordinates.length));
        regression = new LeastSquares(
                Stream.of(coordinates).flatMap(column -> terms(column).stream()).toList());
    }

    /** Returns the fewest runs that leave the fit enough degrees of freedom. */
    static int fewestRuns(int dimension) {
        return 2 * dimension + 6;
    }

    /** Returns the normal score and its square, which suit unbounded inputs, and cosines, which suit bounded ones. */
    private List<double[]> terms(double[] column) {
        double[] scores = column.clone();
        Normal.STANDARD.quantiles(scores, 0, scores.length);
        return IntStream.range(0, termsEach)
                .mapToObj(term -> switch (term) {
                    case 0 -> scores;
                    case 1 -> DoubleStream.of(scores).map(z -> z * z).toArray();
                    default ->
                        DoubleStream.of(column)
                                .map(u -> Math.cos((term - 1) * Math.PI * u))
                                .toArray();
                })
                .toList();
    }

    /** Returns an output's plain mean with its variance, from the output's values at the points. */
    OutputEstimate of(double mean, double[] values) {
        LeastSquares.Fit fit = regression.fit(values);
        double within = 0;
        for (int j = 0; j < coordinates.length; j++) {
            List<double[]> probes = terms(DoubleStream.of(coordinates[j])
                    .flatMap(u -> IntStream.range(0, PROBES)
                            .mapToDouble(i -> (Math.floor(u * (double) n) + (i + 0.5) / PROBES) / (double) n))
                    .toArray());
            double[] slopes =
                    fit.slopes().getSubVector(j * termsEach, termsEach).toArray();
            for (int first = 0; first < probes.get(0).length; first += PROBES) {
                RunningMoments effect = new RunningMoments();
                IntStream.range(first, first + PROBES)
                        .forEach(at -> effect.add(IntStream.range(0, termsEach)
                                .mapToDouble(term -> slopes[term] * probes.get(term)[at])
                                .sum()));
                within += effect.variance() / coordinates[j].length;
            }
        }
        return new OutputEstimate(
                mean, (fit.residualVariance() + within) / (double) n, fit.degreesOfFreedom(), List.of());
    }
}
