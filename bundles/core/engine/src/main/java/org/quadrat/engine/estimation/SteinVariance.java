package org.quadrat.engine.estimation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Sampling;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.summary.RunBuffer;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.Scatter;

/**
 * The error of one Latin hypercube, by Stein's (1987) section 4: what an additive fit leaves, over n. To that is added
 * the fit's own variance within the intervals (his Theorem 3), without which an additive model would seem to have no
 * error. A main effect that the fit misses makes the error too large.
 */
public final class SteinVariance {
    /** The most runs and terms that are fitted. */
    private static final int RUNS = 5000;

    private static final int TERMS = 600;
    private static final int MOST_TERMS_EACH = 7;

    /** Points in an interval, for the variance within it. */
    private static final int PROBES = 8;

    private final long n;
    private final int each;
    private final RunBuffer head;
    private final double[][] coordinates;
    private final LeastSquares fit;

    /** The variance of a mean, with its degrees of freedom. */
    public record Fitted(double variance, double freedom) {}

    /** How many runs must be kept; it refuses a plan that the method does not suit. */
    public static int runsToKeep(Plan plan) {
        Sampling sampling = plan.sampling();
        int d = plan.space().dimension();
        if (sampling.replicates() != 1 || !plan.guarantees(Guarantee.LATIN) || plan.joint()) {
            throw new InvalidInputException(
                    "--error regression is for one replicate of a Latin hypercube in the unit cube; with several, their scatter gives a better error bar");
        }
        if (d > TERMS || sampling.n() < fewest(d)) {
            throw new InvalidInputException(
                    d > TERMS
                            ? "--error regression takes at most " + TERMS + " inputs"
                            : "--error regression needs n of at least " + fewest(d) + " for "
                                    + Wording.count(d, "input"));
        }
        return (int) Math.min(RUNS, sampling.n());
    }

    private static int fewest(int dimension) {
        return 2 * dimension + 6;
    }

    public SteinVariance(DesignMatrix points, RunBuffer head) {
        this.head = head;
        n = points.sampling().n();
        coordinates =
                Stream.of(points.coordinates(head.runs())).map(head::sound).toArray(double[][]::new);
        if (coordinates[0].length < fewest(coordinates.length)) {
            throw new RunFailedException("too few runs are left for --error regression");
        }
        each = Math.max(1, Math.min(MOST_TERMS_EACH, Math.min(TERMS, coordinates[0].length / 4) / coordinates.length));
        fit = new LeastSquares(
                Stream.of(coordinates).flatMap(column -> terms(column).stream()).toList());
    }

    /** The normal score and its square, which suit unbounded inputs, and cosines, which suit bounded ones. */
    private List<double[]> terms(double[] column) {
        double[] scores = column.clone();
        Normal.STANDARD.quantiles(scores, 0, scores.length);
        return IntStream.range(0, each)
                .mapToObj(term -> term == 0
                        ? scores
                        : term == 1
                                ? DoubleStream.of(scores).map(z -> z * z).toArray()
                                : DoubleStream.of(column)
                                        .map(u -> Math.cos((term - 1) * Math.PI * u))
                                        .toArray())
                .toList();
    }

    public Fitted of(int output) {
        LeastSquares.Line line = fit.of(head.output(output));
        double within = 0;
        for (int j = 0; j < coordinates.length; j++) {
            List<double[]> probes = terms(DoubleStream.of(coordinates[j])
                    .flatMap(u -> IntStream.range(0, PROBES)
                            .mapToDouble(i -> (Math.floor(u * (double) n) + (i + 0.5) / PROBES) / (double) n))
                    .toArray());
            double[] slopes = line.slopes().getSubVector(j * each, each).toArray();
            for (int first = 0; first < probes.get(0).length; first += PROBES) {
                Scatter effect = new Scatter();
                IntStream.range(first, first + PROBES)
                        .forEach(at -> effect.add(IntStream.range(0, each)
                                .mapToDouble(term -> slopes[term] * probes.get(term)[at])
                                .sum()));
                within += effect.variance() / coordinates[j].length;
            }
        }
        return new Fitted((line.residualVariance() + within) / (double) n, line.freedom());
    }
}
