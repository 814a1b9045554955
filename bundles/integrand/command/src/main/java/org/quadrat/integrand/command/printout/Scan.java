package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import org.quadrat.integrand.command.printout.Sighting.Form;
import org.quadrat.lib.process.RunFailure;

/** One pass over a printout, which collects every place that may hold an output. */
final class Scan {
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

    /** The table under the last header that names an output. */
    private @Nullable Columns table;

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

    private void add(Sighting sighting) {
        of(sighting.output()).add(sighting);
        if (sighting.isRead()) {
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
        }
        if (table != null && table.read(line, numbers)) {
            open = List.of();
        } else if (numbers.isEmpty()) {
            text(line);
        } else if (!open.isEmpty() && block.size() < 2 && !numbers.get().words().isEmpty()) {
            block.add(numbers.get());
        }
    }

    private void text(Line line) {
        endBlock();
        if (above.size() == 2) {
            above.remove(0);
        }
        above.add(line);
        unnamed.addText(line);
        List<MatchResult> mentions = names.in(line.text());
        if (!mentions.isEmpty()) {
            open = labels.read(line, mentions);
            table = open.isEmpty() || line.text().contains("=") ? null : tableUnder(line);
        } else if (table != null && !table.goesOnAfter(line)) {
            table = null;
        }
    }

    private @Nullable Columns tableUnder(Line line) {
        Table header = new Table(line);
        return open.stream().anyMatch(name -> header.hasColumn(name.output()))
                ? new Columns(header, names, this::add)
                : null;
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

    /** Reports the members of a JSON document that bear an output's name. If there are none, reads it as text. */
    private void document(List<JsonDocuments.Value> values, List<Line> lines) {
        List<Sighting> members = JsonMembers.in(values, lines.get(0), names);
        if (members.isEmpty()) {
            lines.forEach(this::line);
        } else {
            endBlock();
            members.forEach(this::add);
        }
    }
}
