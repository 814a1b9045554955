package org.quadrat.study;

import java.util.List;
import java.util.function.Predicate;

/** One row of a file: its line, and its cells without padding. */
record Row(long line, List<String> cells) {
    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns a cell, which is empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int count(Predicate<String> kind) {
        return (int) cells.stream().filter(kind).count();
    }
}
