package org.quadrat.shell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Table;
import org.quadrat.api.study.Sample;
import org.quadrat.api.table.DataTable;

/** A sample as the rows of a design file. */
record PointTable(Sample sample) implements Table {
    private static final int VALUES_PER_BLOCK = 1 << 14;

    @Override
    public String title() {
        return "";
    }

    @Override
    public List<String> columns() {
        return Stream.concat(DataTable.LEADING_COLUMNS.stream(), sample.columnNames().stream())
                .toList();
    }

    @Override
    public int threads() {
        return sample.threads();
    }

    private int rowsPerBlock() {
        return VALUES_PER_BLOCK / (sample.inputs().size() + 3);
    }

    @Override
    public long blocks() {
        return (sample.sampling().runs() - 1) / rowsPerBlock() + 1;
    }

    @Override
    public List<Column> block(long index) {
        long first = index * rowsPerBlock();
        int rows = (int) Math.min(rowsPerBlock(), sample.sampling().runs() - first);
        double[][] columns = new double[sample.inputs().size() + 3][rows];
        for (int i = 0; i < rows; i++) {
            long replicate = (first + i) / sample.sampling().n() + 1;
            columns[0][i] = (double) (first + i + 1);
            columns[1][i] = (double) replicate;
        }
        sample.fillRuns(first + 1, rows, Arrays.copyOfRange(columns, 3, columns.length), columns[2]);
        return Lists.join(List.of(
                Stream.of(columns).limit(3).<Column>map(Column.Numbers::new).toList(),
                sample.columns(Arrays.copyOfRange(columns, 3, columns.length))));
    }
}
