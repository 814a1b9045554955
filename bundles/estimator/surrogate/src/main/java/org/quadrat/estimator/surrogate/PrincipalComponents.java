package org.quadrat.estimator.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.lib.approximation.Vectors;

/**
 * The few shapes of which the runs' curves mostly consist, found one at a time by power iteration. They need not
 * converge, since what they leave is kept exactly. Each point of the axis is standardised first, so that all are fitted
 * equally well.
 */
final class PrincipalComponents {
    private static final int ITERATIONS = 25;

    /** For each point of the axis, what the shapes so far leave of its standardised values. */
    private final double[][] rest;

    final double[] centres;
    final double[] spreads;

    /**
     * One shape.
     *
     * @param shape its value at each point of the axis; their squares sum to 1
     * @param scores how much of it each run has
     */
    @SuppressWarnings("ArrayRecordComponent") // Components are never compared.
    record Component(double[] shape, double[] scores) {}

    /** Starts from the runs' values at each point of the axis. */
    PrincipalComponents(double[][] columns) {
        centres = Stream.of(columns)
                .mapToDouble(column -> column[0]
                        + DoubleStream.of(column)
                                .map(y -> y - column[0])
                                .average()
                                .orElseThrow())
                .toArray();
        spreads = IntStream.range(0, columns.length)
                .mapToDouble(t -> Math.sqrt(DoubleStream.of(columns[t])
                        .map(y -> (y - centres[t]) * (y - centres[t]))
                        .average()
                        .orElseThrow()))
                .toArray();
        rest = IntStream.range(0, columns.length)
                .mapToObj(t -> DoubleStream.of(columns[t])
                        .map(y -> varies(t) ? (y - centres[t]) / spreads[t] : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    boolean varies(int point) {
        return spreads[point] > 0 && Double.isFinite(spreads[point]);
    }

    /** Returns what is left at one point. It is shared, and must not be changed. */
    double[] rest(int point) {
        return rest[point];
    }

    /** Returns the share of the variance that is left, on average over the axis. */
    double left() {
        return Stream.of(rest).mapToDouble(OutputFit::meanSquare).average().orElseThrow();
    }

    /** Returns the greatest shape in what is left. */
    Component next() {
        double[] scores = Stream.of(rest)
                .max(Comparator.comparingDouble(OutputFit::meanSquare))
                .orElseThrow()
                .clone();
        double[] shape = new double[rest.length];
        for (int count = 0; count < ITERATIONS; count++) {
            CancelledException.check();
            Arrays.setAll(shape, t -> Vectors.dot(rest[t], scores));
            double length = Math.sqrt(Vectors.dot(shape, shape));
            Arrays.setAll(shape, t -> shape[t] / length);
            Arrays.fill(scores, 0);
            for (int t = 0; t < rest.length; t++) {
                Vectors.add(shape[t], rest[t], scores, scores.length);
            }
        }
        return new Component(shape, scores);
    }

    /** Takes a shape out of what is left. */
    void remove(Component component) {
        for (int t = 0; t < rest.length; t++) {
            Vectors.add(-component.shape()[t], component.scores(), rest[t], rest[t].length);
        }
    }
}
