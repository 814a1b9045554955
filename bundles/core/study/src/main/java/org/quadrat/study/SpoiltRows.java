package org.quadrat.study;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a header from a first row of data whose numbers are spoilt, such as {@code A1,1231 MPa}, by comparing it with
 * the rows below.
 *
 * @param sound the first rows of data that have their numbers
 */
record SpoiltRows(List<Row> sound) {
    /** A number with something before or after it: 1231 MPa, 12kN, $5, ca. 40. Not 1/s or 95th, which are names. */
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)(?!1/|\\d+(st|nd|rd|th)\\b)([<>≤≥~≈=(\\['\\p{Sc}]|ca\\.?|approx\\.?|about)*\\s*[-+−]?[.,]?\\d.*");

    /** Returns the first cell that starts with a number and stands above a column of numbers. */
    Optional<String> quantity(Row row) {
        return IntStream.range(0, row.width())
                .filter(j -> Cells.isValue(sound.get(0).cell(j)))
                .mapToObj(row::cell)
                .filter(cell -> QUANTITY.matcher(cell).matches())
                .findFirst();
    }

    /** Returns whether a cell above a column of labels is one of them, or differs from one only in its digits. */
    boolean hasLabel(Row row) {
        return IntStream.range(0, row.width())
                .filter(j -> !row.cell(j).isEmpty() && !Cells.isValue(row.cell(j)))
                .anyMatch(j ->
                        sound.stream().anyMatch(other -> shape(other.cell(j)).equals(shape(row.cell(j)))));
    }

    private static String shape(String label) {
        return label.replaceAll("\\d+", "0");
    }
}
