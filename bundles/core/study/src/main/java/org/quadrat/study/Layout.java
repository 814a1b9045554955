package org.quadrat.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table's data begin, and what its columns are called.
 *
 * @param skipped the rows before the data: titles, comments and the header
 * @param rowNames whether each row starts with a name that is no column, as R writes them
 * @param unfilled how many of the last columns are named in the header but absent from the rows
 */
record Layout(int skipped, List<String> columns, boolean rowNames, boolean header, Comments comments, int unfilled) {
    /** Such as ?, --, n.d. or FAILED. */
    private static final Pattern NO_VALUE =
            Pattern.compile("[?*-]+|\\p{L}\\. ?\\p{L}\\.?|ND|(?i:failed|crashed|diverged|aborted|missing)");

    Layout(int skipped, List<String> columns, boolean rowNames, boolean header, Comments comments) {
        this(skipped, columns, rowNames, header, comments, 0);
    }

    /** From the first rows of a file; empty if there are no numbers among them. */
    static Optional<Layout> of(List<Row> rows) {
        Comments comments = Comments.of(rows);
        List<Row> data = rows.stream()
                .filter(row -> !comments.include(row) && row.count(Layout::isDatum) > 0)
                .toList();
        if (data.isEmpty()) {
            return Optional.empty();
        }
        Row last = data.get(data.size() - 1);
        int words = last.count(Layout::isText);
        // A title or a header may hold a number, but has more words than a row of data.
        Row first = data.stream()
                .filter(row -> row.count(Layout::isText) <= words
                        || row.count(Layout::isText) - words < row.count(Layout::isDatum))
                .findFirst()
                .orElse(last);
        int width = rows.subList(rows.indexOf(first), rows.size()).stream()
                .filter(row -> !comments.include(row))
                .limit(3)
                .mapToInt(Row::width)
                .max()
                .orElseThrow();
        int start = withFlawedRows(rows, rows.indexOf(first), width, comments);
        for (int above = start - 1; above >= 0; above--) {
            List<String> names = names(rows.get(above));
            if (above > 0 && rows.get(above - 1).width() == width && hasUnits(rows.get(above))) {
                // A row of units, under the names.
                continue;
            }
            boolean comment = comments.include(rows.get(above));
            if (names.size() == width
                    || (!comment
                            && names.size() > width
                            && names.size() <= first.cells().size())) {
                boolean rowNames = names.get(0).isEmpty() && names.size() > 1;
                return Optional.of(new Layout(
                        start, named(names.subList(rowNames ? 1 : 0, names.size())), rowNames, true, comments));
            }
            if (names.size() > width && rows.get(above).cells().get(0).startsWith("%")) {
                // Dakota's pre-run file names the responses before they have values.
                return Optional.of(new Layout(start, named(names), false, true, comments, names.size() - width));
            }
            if (!comment) {
                // R leaves the row names out of the header. A title is told from that by the names, which count the
                // rows.
                boolean counted = !Cells.isValue(first.cells().get(0))
                        || (first.cells().get(0).equals("1")
                                && (width > 2 || !names.get(0).contains(" ")));
                if (names.size() == width - 1 && counted) {
                    return Optional.of(new Layout(start, named(names), true, true, comments));
                }
                // Several words right above the data are its header; if they do not fit, the first row will say so.
                if (names.size() > 1) {
                    return Optional.of(new Layout(start, named(names), false, true, comments));
                }
                break;
            }
        }
        return Optional.of(unnamed(start, width, comments));
    }

    /** Where the data begin, if rows with a gap or a remark stand between a full header and the first sound row. */
    private static int withFlawedRows(List<Row> rows, int sound, int width, Comments comments) {
        int start = sound;
        for (int above = sound - 1; above >= 0; above--) {
            Row row = rows.get(above);
            if (comments.include(row) || hasUnits(row) || row.cells().size() < width || row.width() > width) {
                break;
            }
            if (row.count(Layout::isText) == width) {
                start = above + 1;
            }
            if (!isFlawed(row, rows.get(sound))) {
                break;
            }
        }
        return start;
    }

    /**
     * Whether a row is like a sound one but for gaps. One with a word in place of a number may be the header, unless it
     * starts with a number.
     */
    private static boolean isFlawed(Row row, Row sound) {
        return Cells.isValue(row.cells().get(0))
                || IntStream.range(0, Math.min(row.width(), sound.width()))
                        .filter(j -> isDatum(sound.cells().get(j)))
                        .mapToObj(row.cells()::get)
                        .allMatch(
                                cell -> !isText(cell) || NO_VALUE.matcher(cell).matches());
    }

    private static boolean hasUnits(Row row) {
        return names(row).stream().anyMatch(name -> name.matches("-|\\[.*]|\\(.*\\)"));
    }

    /** Of a table with no header. */
    static Layout unnamed(int skipped, int width, Comments comments) {
        return new Layout(skipped, named(Collections.nCopies(width, "")), false, false, comments);
    }

    private static boolean isText(String cell) {
        return !cell.isEmpty() && !isDatum(cell);
    }

    /**
     * A value, or a spoilt one such as "&lt;0.5" or "1O.5", whose row must be refused and not passed over as a title.
     */
    private static boolean isDatum(String cell) {
        return Cells.isValue(cell)
                || (cell.matches("[<>≤≥~=]*\\s*[-+.]?\\d\\S*")
                        && cell.chars().filter(Character::isLetter).count() < 2);
    }

    /**
     * NumPy and Dakota put a mark before the header, and we put an apostrophe before a name that looks like a formula.
     */
    private static List<String> names(Row header) {
        List<String> names = new ArrayList<>(header.cells().subList(0, header.width()));
        if (names.get(0).equals("#") || names.get(0).equals("%")) {
            names.remove(0);
        } else {
            names.set(0, names.get(0).replaceFirst("^[#%]\\s*", ""));
        }
        names.replaceAll(name -> name.replaceFirst("^'(?=[=+@-])", ""));
        return names;
    }

    private static List<String> named(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(j -> names.get(j).isEmpty() ? "c" + (j + 1) : names.get(j))
                .toList();
    }
}
