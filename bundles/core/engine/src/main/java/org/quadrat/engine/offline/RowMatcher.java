package org.quadrat.engine.offline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.table.DataTable;

/** The column by which the rows of two files are matched. */
final class RowMatcher {
    private RowMatcher() {}

    /** Ours, or Dakota's. */
    static OptionalInt column(DataTable table) {
        return table.find("run").isPresent() ? table.find("run") : table.find("eval_id");
    }

    static Optional<long[]> of(DataTable table) {
        return column(table).stream()
                .mapToObj(table::finiteNumbers)
                .findFirst()
                .map(values -> IntStream.range(0, values.length)
                        .mapToLong(row -> {
                            if (values[row] != Math.rint(values[row])) {
                                throw new InvalidInputException(table.place(row)
                                        + ": a run's number must be whole, but is " + Wording.number(values[row]));
                            }
                            return (long) values[row];
                        })
                        .toArray());
    }

    /** The row of each number, none of which may be repeated. */
    static Map<Long, Integer> index(DataTable table, long[] numbers) {
        Map<Long, Integer> rows = new HashMap<>();
        List<Integer> repeated = IntStream.range(0, numbers.length)
                .filter(row -> rows.putIfAbsent(numbers[row], row) != null)
                .boxed()
                .toList();
        if (!repeated.isEmpty()) {
            throw new InvalidInputException(table.place(repeated.get(0)) + ": these runs are repeated: "
                    + Wording.list(repeated.stream()
                            .map(row -> Long.toString(numbers[row]))
                            .toList()) + "; keep one row of each");
        }
        return rows;
    }

    /**
     * For each of a design's runs in order, its row among the results: by number if they have numbers, and otherwise by
     * position.
     */
    static int[] match(DesignFile design, DataTable results) {
        Optional<long[]> numbers = of(results);
        if (numbers.isEmpty()) {
            if (results.rows() != design.rows.length) {
                throw new InvalidInputException(
                        results.place(Math.min(results.rows() - 1, design.rows.length)) + ": there are "
                                + results.rows() + " rows of results for " + design.rows.length + " runs, so "
                                + Math.abs(results.rows() - design.rows.length)
                                + (results.rows() < design.rows.length ? " are missing" : " are surplus")
                                + "; a column called run would tell which. For a failed run write NA, since an empty line is passed over");
            }
            if (results.isReordered() && !design.table.isReordered()) {
                throw new InvalidInputException(
                        results.file()
                                + " has no column called run, and its row names show that its rows have been reordered; add that column");
            }
            IntStream.range(0, results.columns().size())
                    .filter(j ->
                            !results.isText(j) && !results.equals(design.table) && isShuffledCount(results.numbers(j)))
                    .findFirst()
                    .ifPresent(j -> {
                        throw new InvalidInputException(results.file() + ": the column "
                                + Wording.quote(results.columns().get(j))
                                + " looks like the runs' numbers, out of order; call it run, or add a column that is");
                    });
            results.find("replicate").ifPresent(j -> requireWholeReplicates(design, results, j));
            return design.rows;
        }
        Map<Long, Integer> rows = index(results, numbers.get());
        List<String> missing = LongStream.of(design.numbers)
                .filter(number -> !rows.containsKey(number))
                .mapToObj(Long::toString)
                .toList();
        int[] matched = LongStream.of(design.numbers)
                .mapToInt(number -> Optional.ofNullable(rows.remove(number)).orElse(-1))
                .toArray();
        if (!missing.isEmpty() || !rows.isEmpty()) {
            throw new InvalidInputException(results.file() + " does not fit the design"
                    + (missing.isEmpty()
                            ? ""
                            : "; these runs are missing (write NA for one that failed): " + Wording.list(missing))
                    + (rows.isEmpty()
                            ? ""
                            : "; these are surplus: "
                                    + Wording.list(rows.keySet().stream()
                                            .sorted()
                                            .map(String::valueOf)
                                            .toList())));
        }
        return matched;
    }

    /** Whatever their labels, the rows that are matched to one replicate must have the same. */
    private static void requireWholeReplicates(DesignFile design, DataTable results, int column) {
        if (results.isText(column)) {
            return;
        }
        double[] labels = design.inOrder(results.numbers(column));
        IntStream.range(1, labels.length)
                .filter(i -> i % design.n != 0 && Math.abs(labels[i] - labels[i - 1]) > 0)
                .findFirst()
                .ifPresent(i -> {
                    throw new InvalidInputException(
                            results.place(design.rows[i])
                                    + ": the replicate changes here, but not in the design; put the rows in the design's order, or add a column called run");
                });
    }

    /** Whether values are 0, 1, ... or 1, 2, ... in another order, and too many to be so by chance. */
    private static boolean isShuffledCount(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return values.length >= 8
                && !Arrays.equals(values, sorted)
                && (sorted[0] == 0 || sorted[0] == 1)
                && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
    }
}
