package org.quadrat.lib.reliability;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.lib.approximation.Vectors;

/**
 * Divides weighted points into separate groups. It fits a mixture of round normal distributions by the EM algorithm
 * (Dempster, Laird and Rubin 1977), and adds one group at a time while Akaike's criterion improves.
 */
final class Clusters {
    private static final int MOST = 16;
    private static final int STEPS = 6;

    /** Up to this dimension, a few dozen points show a group's centre and shape well. */
    static final int FEW_DIMENSIONS = 8;

    private final double[][] points;
    private final double[] weights;
    private final double effective;
    private final int dimension;

    /** One fit of the mixture. */
    private static final class Trial {
        double[][] centres = {};
        double[] shares = {};

        /** For each group, the part of each point's weight that it has. */
        double[][] members = {};

        /** For each point, minus the logarithm of the mixture's density. */
        double[] misfits = {};

        double score;
    }

    private Clusters(double[][] points, double[] weights, double mostEffective) {
        dimension = points[0].length;
        // In up to three dimensions, groups of half the variance follow a curved boundary better.
        this.points = dimension > 3
                ? points
                : Stream.of(points)
                        .map(point -> Vectors.times(Math.sqrt(2), point))
                        .toArray(double[][]::new);
        this.weights = weights;
        effective = Math.min(mostEffective, Weights.effectiveCount(weights));
    }

    /**
     * Returns for each group the part of each point's weight that belongs to it.
     *
     * @param weights sum to 1
     * @param mostEffective the points count for no more than so many, so that a lower number gives fewer groups
     */
    static double[][] of(double[][] points, double[] weights, double mostEffective) {
        return new Clusters(points, weights, mostEffective).grow();
    }

    private double[][] grow() {
        Trial best = fit(new double[][] {Vectors.combine(weights, points)}, new double[] {1}, 1);
        for (int misses = 0; best.shares.length < MOST && misses < 2; ) {
            CancelledException.check();
            int count = best.shares.length;
            double[][] centres = Arrays.copyOf(best.centres, count + 1);
            centres[count] = newCentre(best, misses == 0);
            double[] shares = Arrays.copyOf(Vectors.times(0.9, best.shares), count + 1);
            shares[count] = 0.1;
            Trial larger = fit(centres, shares, STEPS);
            misses = larger.score > best.score ? 0 : misses + 1;
            best = misses == 0 ? larger : best;
        }
        return best.members;
    }

    /** Returns the point that the mixture covers worst, or else one that is both heavy and poorly covered. */
    private double[] newCentre(Trial trial, boolean worst) {
        double typical = Vectors.dot(weights, trial.misfits);
        int[] order = Weights.order(IntStream.range(0, points.length)
                .mapToDouble(i -> Math.log(weights[i])
                        + (worst ? trial.misfits[i] : Math.log(Math.max(1e-9, trial.misfits[i] - typical))))
                .toArray());
        double[] point = points[order[order.length - 1]];
        // In many dimensions most of a point's coordinates are noise, so only the large ones are kept.
        return dimension <= FEW_DIMENSIONS
                ? point
                : DoubleStream.of(point)
                        .map(z -> Math.abs(z) <= 1.5 ? 0 : z - 2.25 / z)
                        .toArray();
    }

    private Trial fit(double[][] centres, double[] shares, int steps) {
        Trial trial = new Trial();
        trial.centres = centres;
        trial.shares = shares;
        trial.members = new double[shares.length][points.length];
        trial.misfits = new double[points.length];
        for (int step = 0; step < steps; step++) {
            assign(trial);
            for (int k = 0; k < shares.length; k++) {
                shares[k] = DoubleStream.of(trial.members[k]).sum();
                centres[k] = Vectors.times(1 / shares[k], Vectors.combine(trial.members[k], points));
            }
        }
        // In many dimensions the penalty uses each group's own effective count, since a small group overfits most.
        double penalty = dimension <= FEW_DIMENSIONS
                ? shares.length * (dimension + 1) / effective
                : shares.length * 4 / effective
                        + 0.6
                                * (dimension + 1)
                                * IntStream.range(0, shares.length)
                                        .mapToDouble(k -> Math.max(
                                                1 / effective / shares.length,
                                                Vectors.dot(trial.members[k], trial.members[k]) / shares[k]))
                                        .sum();
        trial.score = -Vectors.dot(weights, trial.misfits) - penalty;
        return trial;
    }

    private void assign(Trial trial) {
        double[] logShares = DoubleStream.of(trial.shares).map(Math::log).toArray();
        double[] logs = new double[logShares.length];
        for (int i = 0; i < points.length; i++) {
            for (int k = 0; k < logs.length; k++) {
                logs[k] = logShares[k] - Vectors.squaredDistance(points[i], trial.centres[k]) / 2;
            }
            trial.misfits[i] = -Weights.logOfSum(logs);
            for (int k = 0; k < logs.length; k++) {
                trial.members[k][i] = weights[i] * Math.exp(logs[k] + trial.misfits[i]) + 1e-100;
            }
        }
    }
}
