package org.quadrat.lib.strata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Wording;

/** Finds the strength of an array by counting every tuple. */
public final class Balance {
    /** Columns, counted from 0, that do not hold their combinations equally often, and a combination that shows it. */
    public record Violation(List<Integer> columns, List<Integer> symbols, long count, double expected) {
        /** A sentence, with the columns under these names. */
        public String describe(List<String> names) {
            return "in " + Wording.list(columns.stream().map(names::get).toList()) + " the levels ("
                    + Wording.list(symbols.stream().map(String::valueOf).toList()) + "), counted from 0, occur "
                    + Wording.count(count, "time") + ", not " + Wording.rounded(expected, 4);
        }
    }

    private final int[][] columns;
    private final int[] levels;

    /** Wraps columns of symbols from 0. */
    public Balance(int[][] columns, int[] levels) {
        this.columns = columns;
        this.levels = levels;
    }

    /** How many symbols have to be looked at to confirm a strength. */
    public double cost(int strength) {
        double cost = columns[0].length;
        for (int i = 0; i < strength; i++) {
            cost *= (columns.length - i) / (i + 1.0);
        }
        return cost;
    }

    /** The first violation of a strength, which is at most the number of columns. */
    public Optional<Violation> violation(int strength) {
        return search(new ArrayList<>(), new int[columns[0].length], 1, strength);
    }

    private Optional<Violation> search(List<Integer> chosen, int[] cells, int cellCount, int strength) {
        int[] finer = new int[cells.length];
        for (int j = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1) + 1;
                j <= columns.length - strength + chosen.size();
                j++) {
            CancelledException.check();
            chosen.add(j);
            long finerCount = (long) cellCount * levels[j];
            if (finerCount > cells.length) {
                return Optional.of(firstRow(chosen, cells, finerCount));
            }
            for (int row = 0; row < finer.length; row++) {
                finer[row] = cells[row] * levels[j] + columns[j][row];
            }
            Optional<Violation> found = chosen.size() == strength
                    ? count(chosen, finer, (int) finerCount)
                    : search(chosen, finer, (int) finerCount, strength);
            if (found.isPresent()) {
                return found;
            }
            chosen.remove(chosen.size() - 1);
        }
        return Optional.empty();
    }

    /** With more combinations than rows, any that occurs is too frequent. */
    private Violation firstRow(List<Integer> chosen, int[] cells, long cellCount) {
        int[] last = columns[chosen.get(chosen.size() - 1)];
        long count = IntStream.range(0, cells.length)
                .filter(row -> cells[row] == cells[0] && last[row] == last[0])
                .count();
        return new Violation(
                List.copyOf(chosen),
                chosen.stream().map(j -> columns[j][0]).toList(),
                count,
                cells.length / (double) cellCount);
    }

    private Optional<Violation> count(List<Integer> chosen, int[] cells, int cellCount) {
        int[] counts = new int[cellCount];
        for (int cell : cells) {
            counts[cell]++;
        }
        for (int cell = 0; cell < cellCount; cell++) {
            if ((long) counts[cell] * cellCount != cells.length) {
                Integer[] symbols = new Integer[chosen.size()];
                for (int i = symbols.length - 1, rest = cell; i >= 0; rest /= levels[chosen.get(i)], i--) {
                    symbols[i] = rest % levels[chosen.get(i)];
                }
                return Optional.of(new Violation(
                        List.copyOf(chosen), List.of(symbols), counts[cell], cells.length / (double) cellCount));
            }
        }
        return Optional.empty();
    }

    /** Each value's place among the distinct values of its column. */
    public static int[] symbols(double[] values) {
        double[] sorted = new double[values.length];
        // Adding 0 turns -0 into 0.
        Arrays.setAll(sorted, i -> values[i] + 0.0);
        Arrays.sort(sorted);
        int distinct = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        int[] symbols = new int[values.length];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = Arrays.binarySearch(sorted, 0, distinct, values[i] + 0.0);
        }
        return symbols;
    }
}
