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

    int count(Predicate<String> kind) {
        return (int) cells.stream().filter(kind).count();
    }
}
