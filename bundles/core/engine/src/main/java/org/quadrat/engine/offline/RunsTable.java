package org.quadrat.engine.offline;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.api.Wording;
import org.quadrat.api.table.DataTable;

/** Runs from a store, in the form of a design file that holds its own results. */
final class RunsTable implements DataTable {
    private final Path file;
    private final List<String> columns;
    private final List<double[]> rows;

    /** Each row has the run's number and its replicate, and then a value for each of the names. */
    RunsTable(Path file, List<String> names, List<double[]> rows) {
        this.file = file;
        this.rows = rows;
        columns = Stream.concat(Stream.of("run", "replicate"), names.stream()).toList();
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean hasHeader() {
        return true;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public boolean isText(int column) {
        return false;
    }

    @Override
    public double[] numbers(int column) {
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    @Override
    public String place(int row) {
        return "run " + Wording.number(rows.get(row)[0]) + " in " + file;
    }

    /** A store holds the numbers of the labels already. */
    @Override
    public DataTable coded(Function<String, List<String>> labels) {
        return this;
    }
}
