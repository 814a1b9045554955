package org.quadrat.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.Wording;

/**
 * Decides whether a first row of consecutive whole numbers is a header. pandas writes 0, 1, 2 above columns that have
 * no names. Such a row can also be data, so the reader is told which way it was read.
 */
final class NumberedHeader {
    /** A number is unlike the values below it if it is further from them than this many times their range. */
    private static final double RANGES_AWAY = 3;

    private final Row first;
    private final List<Row> below;

    /** The columns in which the first row has a number. */
    private final List<Integer> numbered;

    private NumberedHeader(Row first, List<Row> below) {
        this.first = first;
        this.below = below;
        numbered = IntStream.range(0, first.width())
                .filter(j -> Cells.isValue(first.cell(j)))
                .boxed()
                .toList();
    }

    /**
     * Returns the layout of a table in which no header of words was found.
     *
     * @param plain the layout if every row is data
     * @param data the first rows of data under that layout
     */
    static Layout resolve(Layout plain, List<Row> data) {
        return new NumberedHeader(data.get(0), data.subList(1, data.size()))
                .layout(plain)
                .orElse(plain);
    }

    private Optional<Layout> layout(Layout plain) {
        if (below.isEmpty() || first.width() != plain.columns().size() || !isConsecutive()) {
            return Optional.empty();
        }
        String row = "the first row ("
                + Wording.list(numbered.stream().map(first::cell).toList()) + ")";
        boolean fromZero = first.cell(numbered.get(0)).equals("0");
        if (fromZero && hasIndex()) {
            return Optional.of(asHeader(plain, true));
        }
        if (fromZero && isUnlikeData()) {
            return Optional.of(asHeader(plain, false)
                    .doubting(
                            first,
                            row + " is left out, since it looks like the column numbers that pandas writes."
                                    + " If it is data, put a row of names above it; if not, replace it with names."));
        }
        return fromZero || (numbered.size() > 1 && isUnlikeData())
                ? Optional.of(plain.doubting(
                        first,
                        row + " is read as data, but it may be a header of numbers, such as pandas writes."
                                + " If it is a header, replace it with names; if not, put a row of names above it."))
                : Optional.empty();
    }

    private boolean isConsecutive() {
        if (numbered.isEmpty() || !first.cell(numbered.get(0)).matches("\\d{1,9}")) {
            return false;
        }
        int start = Integer.parseInt(first.cell(numbered.get(0)));
        return IntStream.range(0, numbered.size())
                .allMatch(i -> first.cell(numbered.get(i)).equals(Integer.toString(start + i)));
    }

    /** Returns whether an empty corner stands above distinct row names, as pandas writes its index. */
    private boolean hasIndex() {
        return first.cell(0).isEmpty()
                && below.stream()
                                .map(row -> row.cell(0))
                                .filter(name -> name.matches("\\d+") || !(name.isEmpty() || Cells.isValue(name)))
                                .distinct()
                                .count()
                        == below.size();
    }

    private boolean isUnlikeData() {
        boolean namesOverNumbers = IntStream.range(0, first.width())
                .anyMatch(j ->
                        Layout.isName(first.cell(j)) && below.stream().allMatch(row -> Cells.isValue(row.cell(j))));
        boolean onlyWholeNumbers = numbered.stream()
                .allMatch(j -> below.stream().noneMatch(row -> row.cell(j).matches("-?\\d+")));
        return (numbered.size() > 1 && namesOverNumbers)
                || (numbered.size() > 2 && onlyWholeNumbers)
                || numbered.stream().anyMatch(this::isOutOfPlace);
    }

    private boolean isOutOfPlace(int column) {
        if (below.stream().anyMatch(row -> Cells.truth(row.cell(column)).isPresent())) {
            return true;
        }
        DoubleSummaryStatistics values = below.stream()
                .flatMapToDouble(row -> new Cells().read(row.cell(column), 0).stream())
                .filter(Double::isFinite)
                .summaryStatistics();
        double number = Double.parseDouble(first.cell(column));
        double range = values.getMax() - values.getMin();
        return values.getCount() > 2
                && range > 0
                && Math.max(values.getMin() - number, number - values.getMax()) > RANGES_AWAY * range;
    }

    /** The numbers are not kept as names: they say nothing, and "1" would name the second column. */
    private Layout asHeader(Layout plain, boolean index) {
        List<String> names = IntStream.range(index ? 1 : 0, first.width())
                .mapToObj(j -> numbered.contains(j) ? "" : first.cell(j))
                .toList();
        return new Layout(
                plain.skipped() + 1,
                Layout.named(names),
                index,
                names.stream().anyMatch(name -> !name.isEmpty()),
                plain.comments());
    }
}
