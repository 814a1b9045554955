package org.quadrat.analysis.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.study.RecordedRuns;

/**
 * The order of the runs in a pick-and-freeze design that was run elsewhere, found from its points. Each pair has a
 * block of consecutive runs that starts with A. Quadrat puts B second and SALib puts it last. Every other run is A with
 * a set of inputs taken from B.
 *
 * @param size the runs in a block
 * @param placeOfB where B is in a block
 * @param sets for each other run of a block in turn, the inputs that it takes from B
 */
record PairLayout(int size, int placeOfB, List<List<Integer>> sets) {
    private static final int FEWEST_PAIRS = 2;

    /** Returns the layout of the runs, if they have one. */
    static Optional<PairLayout> of(RecordedRuns recorded) {
        int runs = recorded.runs().runs();
        double[][] inputs = IntStream.range(0, recorded.inputs().names().size())
                .mapToObj(recorded.runs()::input)
                .toArray(double[][]::new);
        // A design has at most two runs for each input and each group, besides A and B.
        int most = Math.min(
                runs / FEWEST_PAIRS,
                2 + 2 * (inputs.length + recorded.inputs().groups().size()));
        return IntStream.rangeClosed(3, most)
                .filter(size -> recorded.n() % size == 0)
                .boxed()
                .flatMap(size -> IntStream.of(1, size - 1).mapToObj(placeOfB -> of(inputs, size, placeOfB)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<PairLayout> of(double[][] inputs, int size, int placeOfB) {
        List<List<Integer>> sets = new ArrayList<>();
        for (int place : others(size, placeOfB)) {
            List<Integer> set = IntStream.range(0, inputs.length)
                    .filter(j -> !agree(inputs[j], size, place, 0))
                    .boxed()
                    .toList();
            if (!set.stream().allMatch(j -> agree(inputs[j], size, place, placeOfB))) {
                return Optional.empty();
            }
            sets.add(set);
        }
        // A full factorial has such blocks too, but its B is no independent draw of every input.
        boolean drawsAnew = Stream.of(inputs)
                .allMatch(column -> !agree(column, size, placeOfB, 0)
                        || DoubleStream.of(column).allMatch(x -> x == column[0]));
        return drawsAnew && sets.stream().anyMatch(set -> !set.isEmpty())
                ? Optional.of(new PairLayout(size, placeOfB, sets))
                : Optional.empty();
    }

    private static int[] others(int size, int placeOfB) {
        return IntStream.range(1, size).filter(place -> place != placeOfB).toArray();
    }

    /** Returns whether an input has the same value at two places of every block. */
    private static boolean agree(double[] column, int size, int first, int second) {
        return IntStream.range(0, column.length / size)
                .allMatch(pair -> column[pair * size + first] == column[pair * size + second]);
    }

    /** Returns one pair's values of an output: at A, at B, and then for each set. */
    double[] values(double[] output, int pair) {
        return IntStream.concat(IntStream.of(0, placeOfB), IntStream.of(others(size, placeOfB)))
                .mapToDouble(place -> output[pair * size + place])
                .toArray();
    }
}
