package org.quadrat.analysis.array;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.api.array.OrthogonalArray;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Table;

/** An array of {@code period} rows, repeated to make {@code runs}, under the names c1, c2, ... */
record ArrayTable(OrthogonalArray array, long period, long runs, int width) implements Table {
    private static final int VALUES_PER_BLOCK = 1 << 16;

    @Override
    public String title() {
        return "";
    }

    @Override
    public List<String> columns() {
        return IntStream.rangeClosed(1, width).mapToObj(j -> "c" + j).toList();
    }

    private int rowsPerBlock() {
        return VALUES_PER_BLOCK / width;
    }

    private long blocksPerPeriod() {
        return (period - 1) / rowsPerBlock() + 1;
    }

    @Override
    public long blocks() {
        return runs / period * blocksPerPeriod();
    }

    @Override
    public List<Column> block(long index) {
        long first = index % blocksPerPeriod() * rowsPerBlock();
        int[] symbols = new int[(int) Math.min(rowsPerBlock(), period - first)];
        List<Column> block = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            array.column(j, first, symbols.length, symbols);
            block.add(new Column.Numbers(IntStream.of(symbols).asDoubleStream().toArray()));
        }
        return block;
    }
}
