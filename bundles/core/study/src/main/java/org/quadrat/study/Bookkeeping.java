package org.quadrat.study;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Identifies the columns that other tools add to a table for their own use.
 *
 * <p>Dakota starts each row with the evaluation's number and the name of its interface. Its {@code custom_annotated}
 * format may leave out either of them, or the header. R and pandas turn row names into a column when they read and save
 * a file again.
 *
 * @param runColumn the column that numbers Dakota's evaluations, if there is one
 * @param columns all such columns
 */
record Bookkeeping(OptionalInt runColumn, Set<Integer> columns) {
    private static final Pattern COUNTER = Pattern.compile("(?i)eval_id|mcmc_id|iter_no");
    private static final Pattern INTERFACE = Pattern.compile("(\\w+_)?interface\\d*");
    private static final Pattern SAVED_ROW_NAMES = Pattern.compile("Unnamed: 0(\\.\\d+)*|\\.\\.\\.1");
    private static final Set<String> UNNAMED_INTERFACES = Set.of("NO_ID", "EMPTY");

    static Bookkeeping of(Layout layout, List<ColumnValues> values) {
        return layout.header() ? byName(layout, values) : byContent(values);
    }

    private static Bookkeeping byName(Layout layout, List<ColumnValues> values) {
        List<String> names = layout.columns();
        Set<Integer> columns = new HashSet<>();
        int next = 0;
        while (next < names.size() && SAVED_ROW_NAMES.matcher(names.get(next)).matches()) {
            columns.add(next++);
        }
        OptionalInt run = IntStream.range(0, names.size())
                .filter(j -> j == 0
                        ? COUNTER.matcher(names.get(j)).matches()
                        : names.get(j).equalsIgnoreCase("eval_id"))
                .findFirst();
        if (run.equals(OptionalInt.of(next))) {
            columns.add(next++);
        }
        // An interface may be called "1", and a variable may be called "interface".
        for (; next < names.size() && INTERFACE.matcher(names.get(next)).matches(); next++) {
            ColumnValues column = values.get(next);
            if (column.isText() || (run.isPresent() && column.isConstant())) {
                columns.add(next);
            }
        }
        IntStream.range(0, names.size())
                .filter(j -> names.get(j).equals("interface") && values.get(j).isText())
                .forEach(columns::add);
        return new Bookkeeping(run, columns);
    }

    /** Recognizes Dakota's columns without a header: a count of the rows and one repeated word, or its default word. */
    private static Bookkeeping byContent(List<ColumnValues> values) {
        if (values.size() > 2
                && (isUnnamedInterface(values.get(1))
                        || (values.get(0).countsRows()
                                && values.get(1).onlyWord().isPresent()))
                && !values.get(0).isText()) {
            return new Bookkeeping(OptionalInt.of(0), Set.of(0, 1));
        }
        return new Bookkeeping(OptionalInt.empty(), isUnnamedInterface(values.get(0)) ? Set.of(0) : Set.of());
    }

    private static boolean isUnnamedInterface(ColumnValues column) {
        return column.onlyWord().filter(UNNAMED_INTERFACES::contains).isPresent();
    }
}
