package org.quadrat.lib.reliability;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.lib.approximation.Cholesky;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.statistics.Normal;

/**
 * The direction in which a margin falls, from a regression on some runs. Only the order of the margins is used, so the
 * result is the same for a margin and for its logarithm. The regression is repeated: each time, a run's target is the
 * fitted value that has the rank of its margin. That converges to the exact direction if the margin is any monotone
 * function of one sum of the scores.
 */
public final class Trend {
    private static final int MOST_STEPS = 8;

    private final double[] direction;

    /** The runs' margins, in ascending order. */
    private final double[] margins;

    /** The runs' coordinates along the direction, in that order of the runs. */
    private final double[] positions;

    /** The same coordinates in descending order, which is where the runs would lie if the trend were exact. */
    private final double[] ideal;

    private Trend(double[] direction, double[][] points, double[] values, int[] order) {
        this.direction = direction;
        margins = IntStream.of(order).mapToDouble(i -> values[i]).toArray();
        positions = IntStream.of(order)
                .mapToDouble(i -> Vectors.dot(direction, points[i]))
                .toArray();
        ideal = DoubleStream.of(positions).map(x -> -x).sorted().map(x -> -x).toArray();
    }

    /**
     * Returns the unit vector along which some values fall, unless there are too few points or all values are equal.
     */
    public static Optional<double[]> directionOf(double[][] points, double[] values) {
        return new Regression(points).trend(values).map(Trend::direction);
    }

    /** A set of points, prepared for regressions on its scores, their squared length and a constant. */
    static final class Regression {
        private final double[][] points;
        private final double[][] terms;
        private final Optional<Cholesky> factor;

        Regression(double[][] points) {
            this.points = points;
            int d = points[0].length;
            terms = Stream.of(points)
                    .map(point -> {
                        double[] row = Arrays.copyOf(point, d + 2);
                        row[d] = d > Clusters.FEW_DIMENSIONS ? Vectors.dot(point, point) / d : 0;
                        row[d + 1] = 1;
                        return row;
                    })
                    .toArray(double[][]::new);
            factor = points.length < 1.5 * d + 10 ? Optional.empty() : Cholesky.of(products(), 1e-9);
        }

        private double[][] products() {
            double[][] columns = Vectors.transposed(terms);
            return IntStream.range(0, columns.length)
                    .mapToObj(i -> IntStream.rangeClosed(0, i)
                            .mapToDouble(j -> Vectors.dot(columns[i], columns[j]))
                            .toArray())
                    .toArray(double[][]::new);
        }

        /** Returns the trend of one value for each point, unless there are too few points or all values are equal. */
        Optional<Trend> trend(double[] values) {
            int[] order = Weights.order(values);
            if (factor.isEmpty() || values[order[0]] == values[order[order.length - 1]]) {
                return Optional.empty();
            }
            double[] ranked = IntStream.range(0, order.length)
                    .mapToDouble(rank -> (rank + 0.5) / order.length)
                    .toArray();
            Normal.STANDARD.quantiles(ranked, 0, ranked.length);
            double[] coefficients = {};
            double lastError = Double.POSITIVE_INFINITY;
            for (int step = 0; step < MOST_STEPS; step++) {
                double[] targets = byRank(ranked, values, order);
                double[] found = factor.get().solve(Vectors.combine(targets, terms));
                coefficients = found;
                ranked = Stream.of(terms)
                        .mapToDouble(row -> Vectors.dot(row, found))
                        .toArray();
                double error = Vectors.squaredDistance(ranked, targets) / Vectors.dot(ranked, ranked);
                if (!(error < 0.7 * lastError) || error < 1e-10) {
                    break;
                }
                lastError = error;
                Arrays.sort(ranked);
            }
            return Optional.of(new Trend(
                    Vectors.unit(Vectors.times(-1, Arrays.copyOf(coefficients, points[0].length))),
                    points,
                    values,
                    order));
        }

        /** Gives each point the number at the rank of its value. Points with equal values share the mean of theirs. */
        private static double[] byRank(double[] ascending, double[] values, int[] order) {
            double[] targets = new double[order.length];
            for (int from = 0, to = 0; from < order.length; from = to) {
                double sum = 0;
                for (; to < order.length && values[order[to]] == values[order[from]]; to++) {
                    sum += ascending[to];
                }
                for (int rank = from; rank < to; rank++) {
                    targets[order[rank]] = sum / (to - from);
                }
            }
            return targets;
        }
    }

    /** Returns the unit vector along which the margin falls. */
    double[] direction() {
        return direction;
    }

    /** Returns whether this direction alone explains the order of the runs, above all of those nearest to failure. */
    boolean isExact() {
        int lowest = Math.max(10, margins.length / 6);
        return Vectors.squaredDistance(positions, ideal) < 0.01 * margins.length
                && margins[0] < margins[lowest]
                && IntStream.range(0, lowest).allMatch(rank -> Math.abs(positions[rank] - ideal[rank]) < 0.1);
    }

    /** Returns how far the run that is nearest to failure lies along the direction. */
    double farthest() {
        return ideal[0];
    }

    /**
     * Returns the half-space in which the margin is negative. If that holds for all runs or for none, its plane is
     * extrapolated, and may be infinitely far.
     */
    HalfSpace halfSpace() {
        int failures = failures();
        int last = margins.length - 1;
        int gap = Math.max(1, Math.min(10, last / 2));
        int inner = failures == 0 ? 0 : failures > last ? last - gap : failures - 1;
        int outer = failures == 0 ? gap : Math.min(last, failures);
        double fraction = margins[inner] / (margins[inner] - margins[outer]);
        if (Double.isNaN(fraction) || margins[inner] == margins[outer]) {
            return new HalfSpace(direction, failures == 0 ? Double.POSITIVE_INFINITY : ideal[inner]);
        }
        return new HalfSpace(direction, ideal[inner] + fraction * (ideal[outer] - ideal[inner]));
    }

    /** Returns whether many runs have equal margins, as with a discrete input. */
    boolean hasTies() {
        return DoubleStream.of(margins).distinct().count() < 0.8 * margins.length;
    }

    private int failures() {
        return (int) DoubleStream.of(margins).filter(margin -> margin < 0).count();
    }

    /** Returns the share of the runs that lie on the wrong side of the half-space's plane. */
    double misclassified() {
        double distance = halfSpace().distance();
        return IntStream.range(0, margins.length)
                        .filter(rank -> (positions[rank] > distance) != (margins[rank] < 0))
                        .count()
                / (double) margins.length;
    }
}
