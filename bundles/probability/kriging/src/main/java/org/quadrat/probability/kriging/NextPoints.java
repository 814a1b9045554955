package org.quadrat.probability.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.reliability.Run;
import org.quadrat.lib.reliability.Weights;

/** Chooses the points of the next batch of runs, one after another, each away from all runs before it. */
final class NextPoints {
    private static final int CANDIDATES = 48;

    private final List<double[]> taken;
    private final List<double[]> skipped;
    private final int old;
    private final RandomKey key;

    NextPoints(List<Run> runs, RandomKey key) {
        taken = new ArrayList<>(List.of(Run.points(runs)));
        skipped = runs.stream().filter(Run::wasSkipped).map(Run::point).toList();
        old = taken.size();
        this.key = key;
    }

    private double gap(double[] point) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] other : taken) {
            least = Math.min(least, Vectors.squaredDistance(point, other));
        }
        return least;
    }

    /**
     * Adds points where the fits are in doubt. Each is the one that brings the doubtful points nearest to a run, which
     * is a greedy form of the clustering of Dubourg, Sudret and Bourinet (2011).
     */
    void addDoubtful(Doubt doubt, int count) {
        double[][] points = doubt.points();
        double[] stakes = doubt.stakes();
        double[] gaps = Stream.of(points).mapToDouble(this::gap).toArray();
        // A run next to one that gave no result would most likely give none either.
        Arrays.setAll(
                stakes,
                i -> skipped.stream().anyMatch(other -> Vectors.squaredDistance(points[i], other) <= gaps[i])
                        ? 0
                        : stakes[i]);
        for (int added = 0; added < count && Vectors.dot(stakes, gaps) > 0; added++) {
            double[] best = candidates(stakes, gaps)
                    .mapToObj(c -> Map.entry(
                            c,
                            -IntStream.range(0, points.length)
                                    .mapToDouble(i -> stakes[i]
                                            * Math.min(gaps[i], Vectors.squaredDistance(points[i], points[c])))
                                    .sum()))
                    .max(Map.Entry.comparingByValue())
                    .map(entry -> points[entry.getKey()])
                    .orElseThrow();
            taken.add(best);
            Arrays.setAll(gaps, i -> Math.min(gaps[i], Vectors.squaredDistance(points[i], best)));
        }
    }

    /** Draws places systematically, in proportion to their stakes times their squared distances from a run. */
    private IntStream candidates(double[] stakes, double[] gaps) {
        double spacing = Vectors.dot(stakes, gaps) / CANDIDATES;
        double position = key.uniform(taken.size()) * spacing;
        IntStream.Builder chosen = IntStream.builder();
        for (int i = 0; i < stakes.length; i++) {
            position += stakes[i] * gaps[i];
            if (position >= spacing) {
                chosen.add(i);
                position %= spacing;
            }
        }
        return chosen.build();
    }

    /**
     * Fills the batch with those of some points that lie farthest from any run. They look for regions that no fit
     * suspects.
     */
    void addRemote(double[][] points, int batchSize) {
        double[] gaps = Stream.of(points).mapToDouble(this::gap).toArray();
        while (taken.size() < old + batchSize) {
            int[] order = Weights.order(gaps);
            double[] best = points[order[order.length - 1]];
            taken.add(best);
            Arrays.setAll(gaps, i -> Math.min(gaps[i], Vectors.squaredDistance(points[i], best)));
        }
    }

    /** Returns the first points that were chosen. */
    double[][] first(int count) {
        return taken.subList(old, old + count).toArray(double[][]::new);
    }
}
