package org.quadrat.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.table.DataTable;

/** A table's cells as numbers. Text is an error only in a column that somebody asks for. */
final class NumberTable implements DataTable {
    /** What spreadsheets and people write before a figure of the rows above. */
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)((grand |sub)?totals?( .*)?|sum|mean|average|avg|median|count|st(an)?d(ard)?\\.? ?dev(iation)?|summe|gesamt|mittelwert|somme|moyenne)[.:]?");

    private final Path file;
    private final Layout layout;
    private final List<ColumnValues> values;
    private final Bookkeeping bookkeeping;
    private final List<Note> notes = new ArrayList<>();
    private final List<String> rowNames = new ArrayList<>();
    private final Cells cells = new Cells();
    private long[] lines = new long[0];
    private int rows;
    private double lastName = Double.NaN;
    private boolean reordered;

    NumberTable(Path file, Layout layout, Stream<Row> data, boolean semicolons, List<Note> warnings) {
        this.file = file;
        this.layout = layout;
        values = Stream.generate(ColumnValues::new)
                .limit(layout.columns().size())
                .toList();
        data.filter(row -> !layout.comments().include(row)).forEachOrdered(this::add);
        cells.doubt(semicolons).ifPresent(doubt -> {
            throw new InvalidInputException(
                    file + ":" + doubt.line() + ": " + Wording.quote(doubt.cell())
                            + " is ambiguous: its mark may be decimal or may group thousands; save the numbers with a decimal point and no grouping, and with commas or tabs between them");
        });
        bookkeeping = Bookkeeping.of(layout, values);
        notes.addAll(warnings);
        layout.ambiguity().ifPresent(each -> notes.add(Note.warning(file + ":" + each.line() + ": " + each.text())));
        if (!layout.header() && bookkeeping.runColumn().isPresent()) {
            notes.add(Note.info(file + " has no header. Its first two columns are read as the number of the run and"
                    + " the name of the interface, as Dakota writes them."));
        } else if (!layout.header() && startsWithRowNumbers()) {
            notes.add(Note.warning(file + " has no header, and its first column (1, 2, 3, ...) is read as data."
                    + " Put a row of names above it, and call that column run if it numbers the runs."));
        }
    }

    /** A design of whole numbers may be sorted by its first column, so only fractions beside the count raise doubt. */
    private boolean startsWithRowNumbers() {
        return rows > 2
                && values.get(0).countsRows()
                && values.stream().flatMapToDouble(ColumnValues::values).anyMatch(x -> Math.abs(x % 1) > 0);
    }

    private void add(Row row) {
        int skipped = layout.rowNames() ? 1 : 0;
        int filled = values.size() - layout.unfilled();
        if (row.cells().size() - skipped < filled || row.width() - skipped > filled) {
            throw new InvalidInputException(file + ":" + row.line() + ": this row has "
                    + Wording.count(row.cells().size() - skipped, "cell")
                    + (layout.unfilled() > 0
                            ? ", but the first row has " + filled
                            : ", but the table has " + Wording.count(filled, "column"))
                    + "; is the file cut short, or does it use commas both between and within numbers?");
        }
        String label = row.cells().get(row.cells().get(0).isEmpty() && row.width() > 1 ? 1 : 0);
        if (rows > 1
                && !label.isEmpty()
                && Character.isLetter(label.charAt(0))
                && SUMMARY.matcher(label).matches()) {
            throw new InvalidInputException(file + ":" + row.line() + ": the row " + Wording.quote(label)
                    + " seems to sum up the others; remove it or put # before it, or if it is data, rename it");
        }
        if (rows == lines.length) {
            CancelledException.check();
            int capacity = rows + rows / 2 + 16;
            Heap.require((values.size() + 1L) * capacity * Double.BYTES, file.toString());
            lines = Arrays.copyOf(lines, capacity);
            values.forEach(column -> column.reserve(capacity));
        }
        for (int j = 0; j < values.size(); j++) {
            String cell = j < filled ? row.cells().get(j + skipped) : "";
            values.get(j).add(cell, cells.read(cell, row.line()), row.line());
        }
        if (layout.rowNames()) {
            double name = new Cells().read(row.cells().get(0), row.line()).orElse(Double.NaN);
            reordered |= name < lastName;
            lastName = name;
            if (rows < Limits.DEPENDENT_INPUTS) {
                rowNames.add(row.cells().get(0));
            }
        }
        lines[rows++] = row.line();
    }

    @Override
    public List<String> columns() {
        return layout.columns();
    }

    @Override
    public boolean hasHeader() {
        return layout.header();
    }

    @Override
    public boolean isReordered() {
        return reordered;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public boolean isText(int column) {
        return values.get(column).isText();
    }

    @Override
    public OptionalInt runColumn() {
        return find("run").isPresent() ? find("run") : bookkeeping.runColumn();
    }

    @Override
    public boolean isBookkeeping(int column) {
        return bookkeeping.columns().contains(column) || DataTable.super.isBookkeeping(column);
    }

    @Override
    public Optional<String> whyNotNumeric(int column) {
        // One spoilt cell among numbers is no reason to drop a column: it is an error once the column is used.
        return values.get(column).hasValue()
                ? Optional.empty()
                : Optional.of(values.get(column)
                        .firstWord()
                        .map(word ->
                                "it holds words, such as " + Wording.quote(word.text()) + " on line " + word.line())
                        .orElse("it has no values"));
    }

    @Override
    public double[] numbers(int column) {
        values.get(column).firstWord().ifPresent(word -> {
            throw new InvalidInputException(file + ":" + word.line() + ": " + Wording.quote(word.text()) + " in column "
                    + Wording.quote(columns().get(column)) + " is not a number");
        });
        return values.get(column).numbers();
    }

    @Override
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    @Override
    public String place(int row) {
        return file + ":" + lines[row];
    }

    @Override
    public List<String> texts(int column) {
        return values.get(column).texts();
    }

    @Override
    public List<String> rowNames() {
        return List.copyOf(rowNames);
    }
}
