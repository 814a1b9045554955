package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Series;
import org.quadrat.lib.process.RunFailure;

/**
 * Reads a series from a column of the last table that has it. If the table also has a column named like the series'
 * axis, that must hold every point of the axis, and any other rows are passed over.
 *
 * @param column its name in the header; or its number from 1, and then every line of numbers alone is a row
 */
public record SeriesColumn(Series series, String column) {
    /**
     * Programs print an axis with few digits, so a value counts for a point if it is within this share of the least
     * step.
     */
    private static final double NEAR = 1e-3;

    /** The cells of one row, with an empty axis if the table has none. */
    private record Cells(String axis, String value) {}

    /**
     * Returns the series' value at each point of its axis.
     *
     * @throws RunFailure if there is no such column, or its rows are not those of the axis
     */
    public double[] read(Path file) throws IOException, RunFailure {
        List<Cells> rows = column.matches("[1-9]\\d{0,5}") ? byNumber(file, Integer.parseInt(column)) : byName(file);
        if (rows.isEmpty()) {
            throw new RunFailure("no table has a column " + Wording.quote(column) + " for the series " + series.name()
                    + "; give its name or number under [model.find], as in " + series.name() + " = { column = 2 }");
        }
        List<String> words =
                rows.get(0).axis().isEmpty() ? rows.stream().map(Cells::value).toList() : onAxis(rows);
        if (words.size() != series.at().size()) {
            throw new RunFailure("the program gave " + Wording.count(words.size(), "value") + " for " + series.name()
                    + ", but [series] gives it " + series.at().size()
                    + ". Every run must give the series at the same points");
        }
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Numbers.of(series.column(i), words.get(i));
        }
        return values;
    }

    private List<String> onAxis(List<Cells> rows) throws RunFailure {
        List<Double> at = series.at();
        double near = NEAR
                * IntStream.range(1, at.size())
                        .mapToDouble(i -> at.get(i) - at.get(i - 1))
                        .min()
                        .orElse(Math.abs(at.get(0)));
        NavigableMap<Double, String> values = new TreeMap<>();
        for (Cells row : rows) {
            String earlier = values.put(Numbers.of(series.axis(), row.axis()), row.value());
            if (earlier != null && !Numbers.agree(earlier, row.value())) {
                throw new RunFailure("the table of " + series.name() + " has several rows at " + series.axis() + " = "
                        + row.axis() + ", with different values; let the program print only those that are meant");
            }
        }
        List<String> words = new ArrayList<>();
        for (double point : at) {
            double margin = near + 1e-6 * Math.abs(point);
            words.add(values.subMap(point - margin, true, point + margin, true).entrySet().stream()
                    .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - point)))
                    .map(Map.Entry::getValue)
                    .orElseThrow(() -> new RunFailure("the table of " + series.name() + " has no row at "
                            + series.axis() + " = " + Wording.number(point)
                            + ". Every run must give the series at the points that [series] names")));
        }
        return words;
    }

    private static List<Cells> byNumber(Path file, int number) throws IOException {
        List<Cells> rows = new ArrayList<>();
        Lines.each(file, line -> {
            List<String> cells = Table.cells(line.text());
            if (cells.size() >= number && line.whole() && cells.stream().allMatch(Numbers::isValue)) {
                rows.add(new Cells("", cells.get(number - 1)));
            }
        });
        return rows;
    }

    private List<Cells> byName(Path file) throws IOException {
        List<Cells> rows = new ArrayList<>();
        List<Table> headers = new ArrayList<>();
        AtomicReference<String> owner = new AtomicReference<>("");
        Lines.each(file, line -> {
            if (Names.lower(line.text()).contains(Names.lower(column)) && new Table(line).hasColumn(column)) {
                headers.add(new Table(line));
            } else if (!headers.isEmpty() && line.whole()) {
                Table table = headers.get(headers.size() - 1);
                table.row(line).filter(row -> row.under(column).size() == 1).ifPresent(row -> {
                    // A header that is printed again, as at the top of each page, continues its table.
                    if (!owner.getAndSet(table.header().text())
                            .equals(table.header().text())) {
                        rows.clear();
                    }
                    rows.add(new Cells(
                            row.under(series.axis()).stream().findFirst().orElse(""),
                            row.under(column).get(0)));
                });
                // Another header ends the table, so that the rows of a later one are not taken for its own.
                if (!rows.isEmpty() && table.row(line).isEmpty() && !Table.isRule(line) && table.isLikeHeader(line)) {
                    headers.clear();
                }
            }
        });
        return rows;
    }
}
