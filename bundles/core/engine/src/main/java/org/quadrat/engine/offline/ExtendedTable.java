package org.quadrat.engine.offline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Table;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.problem.JointDistribution;

/**
 * Lays out an extended design: first the file's rows as they were, and then the new runs of each replicate. Results for
 * the old rows thus still fit.
 */
final class ExtendedTable {
    private static final int ROWS_PER_BLOCK = 1024;

    private ExtendedTable() {}

    /**
     * Creates the table.
     *
     * @param values the inputs of n runs for each replicate, of which the first are the old ones
     */
    static Table of(DesignFile old, double[][] values, int n, JointDistribution inputs) {
        double[][] columns = new double[values.length + 3][values[0].length];
        Arrays.fill(columns[2], 1.0 / n);
        long last = LongStream.of(old.numbers).max().orElseThrow();
        int added = 0;
        for (int i = 0; i < values[0].length; i++) {
            int firstOld = (int) (i / n * old.n);
            int index = firstOld + i % n;
            boolean isOld = i % n < old.n;
            int row = isOld ? old.rows[index] : old.rows.length + added++;
            columns[0][row] = (double) (isOld ? old.numbers[index] : last + added);
            columns[1][row] = old.replicates[old.rows[firstOld]];
            for (int j = 0; j < values.length; j++) {
                columns[j + 3][row] = isOld ? old.input(j)[index] : values[j][i];
            }
        }
        return Table.ofBlocks(
                Stream.concat(DataTable.LEADING_COLUMNS.stream(), inputs.columnNames().stream())
                        .toList(),
                (columns[0].length - 1L) / ROWS_PER_BLOCK + 1,
                index -> block(columns, index, inputs));
    }

    private static List<Column> block(double[][] columns, long index, JointDistribution inputs) {
        int from = (int) index * ROWS_PER_BLOCK;
        double[][] rows = Stream.of(columns)
                .map(column -> Arrays.copyOfRange(column, from, Math.min(column.length, from + ROWS_PER_BLOCK)))
                .toArray(double[][]::new);
        return Stream.concat(
                        Stream.of(rows).limit(3).<Column>map(Column.Numbers::new),
                        inputs.columns(Arrays.copyOfRange(rows, 3, rows.length)).stream())
                .toList();
    }
}
