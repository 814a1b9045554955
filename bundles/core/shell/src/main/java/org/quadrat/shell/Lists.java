package org.quadrat.shell;

import java.util.List;

/** Puts options, cells and tables together from their parts. */
final class Lists {
    private Lists() {}

    /** The lists one after another. */
    static <T> List<T> join(List<List<T>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }
}
