package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import org.quadrat.integrand.command.printout.Sighting.Form;
import org.quadrat.integrand.command.process.RunFailure;

/** One pass over a printout, which collects every place that may hold an output. */
final class Scan {
    private static final String TABLE = "table: ";

    private final Names names;
    private final Labels labels;
    private final Vectors vectors = new Vectors();
    private final Map<String, Candidates> candidates = new HashMap<>();
    private final Unnamed unnamed;
    private final Unnamed afterLastName;

    /** The last two lines of text, unless numbers have come since. */
    private final List<Line> above = new ArrayList<>();

    /** The names in the last line of text that have no value yet, and the rows of numbers under them. */
    private List<Sighting> open = List.of();

    private final List<Vectors.Row> block = new ArrayList<>();

    /** The last header that names an output, with its first row and whether more have followed. */
    private @Nullable Table table;

    private Table.@Nullable Row firstRow;
    private boolean hasMoreRows;
    private int linesUnderHeader;

    private Scan(Names names) {
        this.names = names;
        labels = new Labels(names, this::add);
        unnamed = new Unnamed(names.outputs());
        afterLastName = new Unnamed(names.outputs());
    }

    /**
     * Scans a file.
     *
     * @throws RunFailure if it ends within a JSON document or a vector
     */
    static Scan of(Path file, Names names) throws IOException, RunFailure {
        Scan scan = new Scan(names);
        JsonDocuments json = new JsonDocuments(scan::document, scan::line);
        Lines.each(file, json);
        Optional<Line> unfinished = json.finish();
        scan.endBlock();
        if (names.outputs().stream().noneMatch(name -> scan.of(name).hasPlain())) {
            if (unfinished.isPresent()) {
                throw Printout.cutShort(
                        "the JSON that starts in " + unfinished.get().shown() + ",");
            }
            if (scan.vectors.isOpen()) {
                throw Printout.cutShort("the last vector");
            }
        }
        return scan;
    }

    Candidates of(String output) {
        return candidates.computeIfAbsent(output, any -> new Candidates());
    }

    Unnamed unnamed() {
        return unnamed;
    }

    /** Returns the numbers without a name that follow the last clear sighting. */
    Unnamed afterLastName() {
        return afterLastName;
    }

    Vectors vectors() {
        return vectors;
    }

    static boolean isFromTable(Sighting sighting) {
        return sighting.context().startsWith(TABLE);
    }

    private void add(Sighting sighting) {
        of(sighting.output()).add(sighting);
        if (sighting.form() != Form.UNREAD) {
            afterLastName.clear();
        }
    }

    private void line(Line line) {
        if (!line.whole()) {
            endBlock();
            for (String output :
                    names.in(line.text()).stream().map(names::output).distinct().toList()) {
                add(new Sighting(output, Form.UNREAD, "", List.of("too long"), line, () -> Advice.key("path", output)));
            }
            return;
        }
        if (vectors.isLayout(line) || ((table != null || !open.isEmpty()) && Table.isRule(line))) {
            return;
        }
        Optional<Vectors.Row> numbers = vectors.row(line);
        if (numbers.isPresent()) {
            unnamed.add(numbers.get(), above);
            afterLastName.add(numbers.get(), List.of());
            above.clear();
            if (tableRow(line, numbers)) {
                open = List.of();
            } else if (!open.isEmpty()
                    && block.size() < 2
                    && !numbers.get().words().isEmpty()) {
                block.add(numbers.get());
            }
        } else if (tableRow(line, numbers)) {
            open = List.of();
        } else {
            text(line);
        }
    }

    private void text(Line line) {
        endBlock();
        if (above.size() == 2) {
            above.remove(0);
        }
        above.add(line);
        List<MatchResult> mentions = names.in(line.text());
        if (table != null
                && (firstRow != null
                        ? table.isLikeHeader(line)
                        : ++linesUnderHeader > 1 || !table.isLikeHeader(line))) {
            table = null;
        }
        if (!mentions.isEmpty()) {
            open = labels.read(line, mentions);
            table = null;
            if (!open.isEmpty() && line.text().indexOf('=') < 0) {
                Table header = new Table(line);
                table = open.stream().anyMatch(name -> header.hasColumn(name.output())) ? header : null;
                firstRow = null;
                hasMoreRows = false;
                linesUnderHeader = 0;
            }
        }
    }

    /** Gives the names that had no value the numbers that stand under them. */
    private void endBlock() {
        List<String> words =
                block.stream().flatMap(row -> row.words().stream()).limit(100).toList();
        for (Sighting name : open) {
            if (words.isEmpty()) {
                if (name.form() == Form.PLAIN) {
                    add(new Sighting(name.output(), Form.PLAIN, "", List.of(""), name.line(), name.keys()));
                }
            } else {
                Line line = block.get(0).line();
                add(new Sighting(
                        name.output(),
                        name.form(),
                        name.context(),
                        name.form() == Form.UNREAD ? words : List.of(String.join(" ", words)),
                        line,
                        () -> Advice.key("anchor", name.line().text()) + ", line = "
                                + (line.number() - name.line().number())
                                + (line.text().startsWith("[1] ") ? ", field = 2" : "")));
            }
        }
        open = List.of();
        block.clear();
    }

    /** Reports the values of a line that is a row of the present table, and returns whether it is one. */
    private boolean tableRow(Line line, Optional<Vectors.Row> numbers) {
        // Words between blanks are more likely a sentence than a row.
        if (table == null
                || (numbers.isEmpty()
                        && (!Table.isDelimited(line.text()) || line.text().contains("=")))) {
            return false;
        }
        Table present = table;
        Optional<Table.Row> row = numbers.flatMap(
                        values -> present.row(new Line(line.number(), String.join(";", values.words()), true)))
                .filter(any -> !Table.isDelimited(line.text())
                        || numbers.filter(values -> !values.bare()).isPresent())
                .map(values -> new Table.Row(values.names(), values.cells(), line))
                .or(() -> present.row(line));
        if (row.isEmpty()) {
            return false;
        }
        if (firstRow == null) {
            firstRow = row.get();
            report(present, row.get(), false);
        } else if (!hasMoreRows) {
            hasMoreRows = true;
            report(present, row.get(), true);
        }
        return true;
    }

    private void report(Table from, Table.Row row, boolean isOneOfMany) {
        String context = TABLE + from.header().text();
        for (String output : names.outputs()) {
            List<String> cells = row.under(output);
            // A column that bears one output's very name is not that of another which differs only in case.
            boolean isTaken = !row.names().contains(output)
                    && row.names().stream().anyMatch(name -> names.isOutput(name) && name.equalsIgnoreCase(output));
            if (cells.isEmpty() || isTaken) {
                continue;
            }
            if (isOneOfMany || cells.size() > 1) {
                of(output).withdraw(context);
                add(new Sighting(
                        output,
                        Form.UNREAD,
                        context,
                        List.of("several values"),
                        from.header(),
                        () -> Advice.key("column", output) + ", row = -1"));
            } else {
                add(new Sighting(output, Form.CLEAR, context, cells, row.line(), () -> Advice.key("column", output)));
            }
        }
    }

    /** Reports the members of a JSON document that bear an output's name. If there are none, reads it as text. */
    private void document(List<JsonDocuments.Value> values, List<Line> lines) {
        Map<String, List<JsonDocuments.Value>> members = new LinkedHashMap<>();
        for (JsonDocuments.Value value : values) {
            String path = value.path();
            String array = path.endsWith("]") ? path.replaceFirst("(?:\\[\\d+])++$", "") : path;
            String name = names.isOutput(array) ? array : array.substring(array.lastIndexOf('.') + 1);
            if (names.isOutput(name)) {
                members.computeIfAbsent(name, any -> new ArrayList<>()).add(value);
            }
        }
        if (members.isEmpty()) {
            lines.forEach(this::line);
            return;
        }
        endBlock();
        members.forEach((output, found) -> {
            boolean agree = found.stream()
                    .allMatch(value -> Numbers.agree(value.text(), found.get(0).text()));
            for (JsonDocuments.Value value : agree ? found.subList(0, 1) : found) {
                add(new Sighting(
                        output,
                        agree ? Form.CLEAR : Form.QUALIFIED,
                        "JSON " + value.path(),
                        List.of(value.text()),
                        lines.get(0),
                        () -> Advice.key("path", value.path())));
            }
        });
    }
}
