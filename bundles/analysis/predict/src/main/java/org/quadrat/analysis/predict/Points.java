package org.quadrat.analysis.predict;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Excerpt;
import org.quadrat.api.table.DataTable;

/** The points at which to predict, read from a table whose columns are matched to the inputs by name. */
final class Points {
    /** A point is outside the runs if it is beyond them by more than this share of their range. */
    private static final double MARGIN = 0.05;

    private final DataTable table;
    private final List<String> inputs;
    private final double[][] columns;

    private Points(DataTable table, List<String> inputs, double[][] columns) {
        this.table = table;
        this.inputs = inputs;
        this.columns = columns;
    }

    /**
     * Reads the points.
     *
     * @throws InvalidInputException if an input has no column, or a value is missing or one that its input cannot take
     */
    static Points of(DataTable table, CubeModel model) {
        List<String> inputs = model.inputs();
        if (!table.hasHeader() && table.columns().size() != inputs.size()) {
            throw new InvalidInputException(table.file() + " has no header and "
                    + Wording.count(table.columns().size(), "column") + ", but the study has "
                    + Wording.count(inputs.size(), "input") + "; name the columns in a first line");
        }
        double[][] columns = new double[inputs.size()][];
        for (int j = 0; j < columns.length; j++) {
            int column = table.hasHeader() ? column(table, inputs.get(j), inputs) : j;
            columns[j] = table.finiteNumbers(column);
            model.requirePossible(table, column, j);
        }
        return new Points(table, inputs, columns);
    }

    /** Letter case matters only where two names differ in nothing else. */
    private static int column(DataTable table, String input, List<String> inputs) {
        int exact = table.columns().indexOf(input);
        return exact >= 0
                ? exact
                : table.find(input).stream()
                        .filter(found -> !inputs.contains(table.columns().get(found)))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(table.file() + " has no column for the input "
                                + Wording.quote(input) + "; it has " + Wording.list(table.columns())));
    }

    List<String> inputs() {
        return inputs;
    }

    int rows() {
        return table.rows();
    }

    /** Returns a column for each input. They are shared, and must not be changed. */
    double[][] columns() {
        return columns;
    }

    /**
     * Returns what the user should know of the way in which the table was read, and of rows that lie outside the runs.
     */
    List<Note> notes(Excerpt runs) {
        List<Note> notes = new ArrayList<>(table.notes());
        if (!table.hasHeader()) {
            notes.add(Note.info(table.file() + " has no header, so its columns are taken as " + Wording.list(inputs)
                    + ", in that order."));
        }
        SortedMap<Integer, String> outside = new TreeMap<>();
        for (int j = 0; j < columns.length; j++) {
            String input = inputs.get(j);
            DoubleSummaryStatistics range = DoubleStream.of(runs.values(input)).summaryStatistics();
            double margin = MARGIN * (range.getMax() - range.getMin());
            double[] values = columns[j];
            IntStream.range(0, values.length)
                    .filter(row -> values[row] < range.getMin() - margin || values[row] > range.getMax() + margin)
                    .forEach(row -> outside.putIfAbsent(row, input));
        }
        if (!outside.isEmpty()) {
            notes.add(Note.warning("In " + Wording.count(outside.size(), "row")
                    + ", an input lies outside the range of the runs. The fit extrapolates there, and its intervals may be far too short. The first is "
                    + outside.get(outside.firstKey()) + " at " + table.place(outside.firstKey()) + "."));
        }
        return notes;
    }
}
