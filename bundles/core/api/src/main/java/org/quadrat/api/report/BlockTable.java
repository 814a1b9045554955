package org.quadrat.api.report;

import java.util.List;
import java.util.function.LongFunction;

/** A table that asks a function for its blocks. */
record BlockTable(List<String> columns, long blocks, LongFunction<List<Column>> maker) implements Table {
    @Override
    public String title() {
        return "";
    }

    @Override
    public List<Column> block(long index) {
        return maker.apply(index);
    }
}
