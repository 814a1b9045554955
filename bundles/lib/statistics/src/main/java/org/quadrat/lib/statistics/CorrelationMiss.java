package org.quadrat.lib.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Correlation;

/** Holds the rank correlation that two inputs should have, and the one that they have in a design. */
public record CorrelationMiss(String first, String second, double target, double achieved) {
    /**
     * Returns the pair of inputs whose rank correlation is furthest from its target. Two inputs have the target 0 if no
     * chain of dependent pairs joins them. A pair is passed over if its target is unknown or one of its inputs never
     * varied.
     *
     * @param columns the values of each named input
     * @param weights the weight of each run
     * @param dependent every pair of the named inputs that depend directly on each other; other pairs are ignored
     */
    public static Optional<CorrelationMiss> worst(
            List<String> names, double[][] columns, double[] weights, List<Correlation> dependent) {
        double[][] targets = targets(names, dependent);
        List<double[]> scores =
                Stream.of(columns).map(column -> Ranks.scores(column, weights)).toList();
        return IntStream.range(0, names.size())
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, names.size())
                        .mapToObj(b -> new CorrelationMiss(
                                names.get(a),
                                names.get(b),
                                targets[a][b],
                                Ranks.product(scores.get(a), scores.get(b)))))
                .filter(miss -> !Double.isNaN(miss.size()))
                .max(Comparator.comparingDouble(CorrelationMiss::size));
    }

    /** Returns the matrix of targets, with NaN where one is unknown. */
    private static double[][] targets(List<String> names, List<Correlation> dependent) {
        List<Correlation> pairs = dependent.stream()
                .filter(pair -> names.contains(pair.first()) && names.contains(pair.second()))
                .toList();
        int[] group = IntStream.range(0, names.size()).toArray();
        for (Correlation pair : pairs) {
            int kept = group[names.indexOf(pair.first())];
            int joined = group[names.indexOf(pair.second())];
            Arrays.setAll(group, j -> group[j] == joined ? kept : group[j]);
        }
        double[][] targets = IntStream.of(group)
                .mapToObj(own -> IntStream.of(group)
                        .mapToDouble(other -> own == other ? Double.NaN : 0)
                        .toArray())
                .toArray(double[][]::new);
        for (Correlation pair : pairs) {
            int a = names.indexOf(pair.first());
            int b = names.indexOf(pair.second());
            targets[Math.min(a, b)][Math.max(a, b)] = pair.target().orElse(Double.NaN);
        }
        return targets;
    }

    /** Returns the distance from the target. */
    public double size() {
        return Math.abs(achieved - target);
    }

    /** Returns a clause such as "a and b have the rank correlation 0.690, where the target is 0". */
    public String describe() {
        return first + " and " + second + " have the rank correlation "
                + Value.withError(achieved, 0.01).shown() + ", where the target is "
                + Wording.rounded(target, 3);
    }
}
