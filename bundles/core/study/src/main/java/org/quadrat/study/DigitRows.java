package org.quadrat.study;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The form of Sloane's library of arrays: rows of digits, with or without blanks, and perhaps remarks after the last.
 */
final class DigitRows {
    private DigitRows() {}

    /** The rows, if the text has that form. */
    static Optional<List<Row>> of(TextFile text) {
        List<Row> rows = new ArrayList<>();
        boolean remarks = false;
        Iterator<String> lines = text.open().lines().iterator();
        for (long number = 1; lines.hasNext(); number++) {
            String line = Cells.trim(lines.next());
            boolean digits = line.matches("[\\d \\t]+");
            if (digits && !remarks) {
                rows.add(new Row(number, List.of(line.split(line.matches("\\d+") ? "" : "[ \\t]+"))));
            } else if (digits
                    || (!line.isEmpty() && (rows.size() < 2 || (!remarks && !line.matches(".*\\p{L}{2}.*"))))) {
                return Optional.empty();
            } else {
                remarks |= !line.isEmpty();
            }
        }
        return rows.size() > 1 && rows.get(0).width() > 1 ? Optional.of(rows) : Optional.empty();
    }
}
