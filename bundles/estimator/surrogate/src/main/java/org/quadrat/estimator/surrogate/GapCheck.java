package org.quadrat.estimator.surrogate;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.lib.approximation.Vectors;

/**
 * Finds out whether new points would lie much farther from the runs than the runs do from each other. To leave one run
 * out is then too easy a test of a fit. That is so for grids, sweeps of one input at a time, inputs that move together,
 * and clusters.
 */
final class GapCheck {
    private static final int QUERIES = 256;

    /** Of the pairs of inputs, so many of the most correlated are looked at. */
    private static final int MOST_PAIRS = 40;

    private final double[][] runs;
    private final double[][] fresh;
    private final int n;

    private GapCheck(InputScales scales, double[][] points) {
        Set<List<Double>> seen = new HashSet<>();
        int[] rows = IntStream.range(0, points[0].length)
                .filter(row ->
                        seen.add(Stream.of(points).map(column -> column[row]).toList()))
                .toArray();
        runs = Stream.of(points)
                .map(column ->
                        IntStream.of(rows).mapToDouble(row -> column[row]).toArray())
                .toArray(double[][]::new);
        fresh = scales.sample(QUERIES, 1, 0)[0];
        n = rows.length;
    }

    /**
     * Returns a warning if the runs, which are on the inputs' scales, leave gaps in one input, in a pair, or in all
     * together.
     */
    static Optional<Note> of(InputScales scales, double[][] points) {
        GapCheck check = new GapCheck(scales, points);
        List<Integer> all = IntStream.range(0, points.length).boxed().toList();
        List<Integer> continuous =
                all.stream().filter(j -> !scales.all().get(j).isDiscrete()).toList();
        Stream<List<Integer>> pairs = all.stream()
                .flatMap(j -> continuous.stream()
                        .filter(k -> k < j || (k > j && !continuous.contains(j)))
                        .map(k -> List.of(k, j)))
                .sorted(Comparator.comparingDouble(
                        pair -> -Math.abs(Vectors.dot(check.runs[pair.get(0)], check.runs[pair.get(1)]))))
                .limit(MOST_PAIRS);
        return Stream.of(
                        continuous.stream().map(List::of), pairs, Stream.of(all).filter(any -> !continuous.isEmpty()))
                .flatMap(sets -> sets)
                .filter(check::hasGaps)
                .findFirst()
                .map(
                        set -> Note.warning(
                                "The runs leave wide gaps among the values of "
                                        + Wording.list(set.stream()
                                                .map(scales.space().names()::get)
                                                .toList())
                                        + ", as a grid, a sweep of one input at a time, or inputs that move together do. A fit cannot be checked there, so its figures may be"
                                        + " wrong and its intervals far too short. Add runs from design --runs, or give the study the distributions that these runs follow."));
    }

    /**
     * For runs from the inputs' own distribution, the ratio is about 1, with a standard error of at most about 1.5 over
     * the root of n.
     */
    private boolean hasGaps(List<Integer> inputs) {
        double ofFresh = IntStream.range(0, QUERIES)
                .mapToDouble(i -> nearest(fresh, i, -1, inputs))
                .average()
                .orElseThrow();
        int count = Math.min(QUERIES, n);
        double ofRuns = IntStream.range(0, count)
                .map(i -> i * n / count)
                .mapToDouble(row -> nearest(runs, row, row, inputs))
                .average()
                .orElseThrow();
        return ofFresh > (1.4 + 8 / Math.sqrt(count)) * ofRuns;
    }

    private double nearest(double[][] points, int index, int leftOut, List<Integer> inputs) {
        double[] squares = new double[n];
        for (int j : inputs) {
            for (int row = 0; row < n; row++) {
                squares[row] += (runs[j][row] - points[j][index]) * (runs[j][row] - points[j][index]);
            }
        }
        return Math.sqrt(IntStream.range(0, n)
                .filter(row -> row != leftOut)
                .mapToDouble(row -> squares[row])
                .min()
                .orElse(0));
    }
}
