package org.quadrat.integrand.command.printout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadrat.integrand.command.printout.Sighting.Form;

/**
 * Follows the lines under a header that names an output. A single row holds the outputs' values. If there are more
 * rows, it is not known which is meant.
 */
final class Columns {
    private final Table table;
    private final Names names;
    private final Consumer<Sighting> found;
    private int rows;
    private boolean hasUnits;

    Columns(Table table, Names names, Consumer<Sighting> found) {
        this.table = table;
        this.names = names;
        this.found = found;
    }

    /**
     * Takes note of a line of text, and returns whether the table goes on after it. A line of units may stand before
     * the first row, and messages may stand between the rows, but another header ends the table.
     */
    boolean goesOnAfter(Line text) {
        if (rows > 0) {
            return !table.isLikeHeader(text);
        }
        boolean isUnits = !hasUnits && table.isLikeHeader(text);
        hasUnits = true;
        return isUnits;
    }

    /**
     * Reports the values of a line that is a row, and returns whether it is one.
     *
     * @param numbers the line's values, if it holds nothing else
     */
    boolean read(Line line, Optional<Vectors.Row> numbers) {
        // The cells of a vector are its values, without the brackets and with the scale factor.
        Optional<Table.Row> row = numbers.filter(values -> !values.bare() || !Table.isDelimited(line.text()))
                .flatMap(values -> table.fit(values.words(), line))
                .or(() -> line.text().contains("=") ? Optional.empty() : table.row(line));
        if (row.isPresent() && rows < 2) {
            rows++;
            names.outputs().forEach(output -> report(output, row.get()));
        }
        return row.isPresent();
    }

    private void report(String output, Table.Row row) {
        List<String> cells = row.under(output);
        // A column that bears one output's very name is not that of another which differs only in case.
        boolean isTaken = !row.names().contains(output)
                && row.names().stream().anyMatch(name -> names.isOutput(name) && name.equalsIgnoreCase(output));
        if (cells.isEmpty() || isTaken) {
            return;
        }
        String context = table.header().text();
        String column = Advice.key("column", output);
        found.accept(
                rows > 1 || cells.size() > 1
                        ? new Sighting(
                                output,
                                Form.COLUMN,
                                context,
                                List.of("several values"),
                                table.header(),
                                () -> column + ", row = -1")
                        : new Sighting(output, Form.CLEAR, context, cells, row.line(), () -> column));
    }
}
