package org.quadrat.analysis.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.study.CubeModel;
import org.quadrat.lib.strata.Balance;

/** Works out what scale a file's columns are on, and says what it has assumed. */
final class Scales {
    private static final String CUBE = "Coordinates are taken as they are, on the unit cube.";
    private static final String STUDY = "Inputs are brought to the unit cube through the study's distributions.";
    private static final String LEVELS =
            "Values that repeat or are evenly spaced are read as levels, each at the middle of its interval.";
    private static final String FITTED =
            "No range is given, so each column is scaled to one in which it is Latin; with few runs there nearly always is one.";
    private static final String UNKNOWN =
            "Some columns are Latin in no range, and are scaled by their extremes. If their inputs are not uniform, name the study with --study.";

    private Scales() {}

    /**
     * Returns the columns on the unit interval.
     *
     * @param names those of the study's inputs, if there is a study
     * @param requirePossible checks a column against an input of the study, before it is read through that input's
     *     distribution
     */
    static List<Axis> of(
            List<String> names,
            double[][] columns,
            Optional<CubeModel> study,
            BiConsumer<Integer, Integer> requirePossible,
            List<Note> notes) {
        if (study.isPresent() && !study.get().hasIndependentInputs()) {
            throw new InvalidInputException(
                    "the study's inputs depend on each other, so their coordinates cannot be recovered; check a design made with --dim");
        }
        boolean inCube = Stream.of(columns).flatMapToDouble(DoubleStream::of).allMatch(x -> x >= 0 && x <= 1)
                && !Stream.of(columns).flatMapToDouble(DoubleStream::of).allMatch(x -> x == 0 || x == 1);
        Set<String> assumptions = new LinkedHashSet<>();
        List<Axis> axes = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            double[] values = columns[j];
            double[] sorted = DoubleStream.of(values)
                    .map(x -> x + 0.0)
                    .sorted()
                    .distinct()
                    .toArray();
            boolean repeats = sorted.length <= values.length / 2;
            if (study.isPresent() && !repeats) {
                int input = study.get().inputs().indexOf(names.get(j));
                requirePossible.accept(j, input);
                assumptions.add(STUDY);
                axes.add(new Axis(
                        values,
                        DoubleStream.of(values)
                                .map(x -> study.get().coordinate(input, x))
                                .toArray(),
                        false));
            } else if (inCube) {
                assumptions.add(CUBE);
                // A grid may put its points on the edges of their intervals, as i/n does.
                axes.add(new Axis(
                        values,
                        values,
                        repeats
                                || (isEven(sorted)
                                        && (sorted[sorted.length - 1] - sorted[0]) * sorted.length
                                                > sorted.length - 1.001)));
            } else if (repeats || isEven(sorted)) {
                assumptions.add(LEVELS);
                axes.add(new Axis(
                        values,
                        IntStream.of(Balance.symbols(values))
                                .mapToDouble(symbol -> (symbol + 0.5) / sorted.length)
                                .toArray(),
                        true));
            } else {
                axes.add(fitted(values, sorted, assumptions));
            }
        }
        assumptions.forEach(text -> notes.add(new Note(text, text.equals(UNKNOWN))));
        return axes;
    }

    private static boolean isEven(double[] sorted) {
        double step = (sorted[sorted.length - 1] - sorted[0]) / Math.max(1, sorted.length - 1);
        return IntStream.range(0, sorted.length)
                .allMatch(i -> Math.abs(sorted[i] - sorted[0] - i * step) <= 1e-3 * step);
    }

    /**
     * Intervals of width h hold one value each if the values less their multiples of h span at most h, and that excess
     * is convex in h.
     */
    private static Axis fitted(double[] values, double[] sorted, Set<String> assumptions) {
        int n = sorted.length;
        double range = sorted[n - 1] - sorted[0];
        DoubleFunction<DoubleSummaryStatistics> offsets = h -> IntStream.range(0, n)
                .mapToDouble(i -> sorted[i] - sorted[0] - i * h)
                .summaryStatistics();
        DoubleUnaryOperator excess =
                h -> offsets.apply(h).getMax() - offsets.apply(h).getMin() - h;
        double low = range / n;
        double high = range / Math.max(1, n - 2);
        for (int step = 0; step < 40; step++) {
            double third = (high - low) / 3;
            if (excess.applyAsDouble(low + third) < excess.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        boolean latin = n == values.length && excess.applyAsDouble(low) <= 0;
        assumptions.add(latin ? FITTED : UNKNOWN);
        double width = latin ? low * n : range * (n + 1) / (n - 1);
        double start = sorted[0]
                + (latin ? (offsets.apply(low).getMax() + offsets.apply(low).getMin() - low) / 2 : (range - width) / 2);
        return new Axis(
                values, DoubleStream.of(values).map(x -> (x - start) / width).toArray(), latin);
    }
}
