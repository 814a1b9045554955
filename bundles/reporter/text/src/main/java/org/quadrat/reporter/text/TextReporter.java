package org.quadrat.reporter.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.report.Overview;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;

/** The title, the facts, each table with aligned columns, and the notes. */
@Component
public final class TextReporter implements Reporter {
    private static final int WIDTH = 100;

    @Override
    public String name() {
        return "text";
    }

    @Override
    public String summary() {
        return "Aligned tables, rounded to the digits that the error supports";
    }

    @Override
    public String fileExtension() {
        return "txt";
    }

    @Override
    public void write(Report report, Options options, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        String facts = report.facts().entrySet().stream()
                .map(fact -> Report.label(fact.getKey()) + " " + Digits.of(fact.getValue()))
                .collect(Collectors.joining(report.tables().isEmpty() ? "\n" : ", "));
        Optional<Overview> overview = report.overview();
        String gap = "";
        for (String line : List.of(Digits.printable(report.title()), overview.isPresent() ? "" : facts)) {
            if (!line.isEmpty()) {
                writer.write(line + "\n");
                gap = "\n";
            }
        }
        for (Overview.Answer answer : overview.map(Overview::answers).orElse(List.of())) {
            writer.write(gap
                    + answer.sentences().stream()
                            .map(sentence -> wrap(Digits.printable(sentence)))
                            .collect(Collectors.joining("  ")));
            for (Table table : answer.tables()) {
                new Grid(table).write(writer, "  ");
            }
            gap = "\n";
        }
        for (Table table : overview.map(Overview::tables).orElse(report.tables())) {
            writer.write(gap + (table.title().isEmpty() ? "" : Digits.printable(table.title()) + "\n"));
            new Grid(table).write(writer, "");
            gap = "\n";
        }
        for (Note note : report.notes()) {
            if (overview.isEmpty() || !note.detail()) {
                // An indented line is a command, which must stay whole to be copied.
                writer.write(gap
                        + note.shown()
                                .lines()
                                .map(line -> line.startsWith("  ")
                                        ? Digits.printable(line) + "\n"
                                        : wrap(Digits.printable(line)))
                                .collect(Collectors.joining("  ")));
                gap = "";
            }
        }
        if (overview.isPresent()) {
            String more = overview.get().more();
            writer.write(
                    gap + (facts.isEmpty() ? "" : facts + "\n") + (more.isEmpty() ? "" : wrap(Digits.printable(more))));
        }
        writer.flush();
    }

    private static String wrap(String sentence) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String word : sentence.split(" ", -1)) {
            if (text.length() > lineStart && text.length() - lineStart + word.length() >= WIDTH) {
                lineStart = text.append('\n').length();
                text.append(' ');
            }
            text.append(text.isEmpty() ? "" : " ").append(word);
        }
        return text.append('\n').toString();
    }
}
