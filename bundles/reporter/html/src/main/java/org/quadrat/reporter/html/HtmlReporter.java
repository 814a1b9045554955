package org.quadrat.reporter.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Overview;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;

/** One page that needs nothing else: its style, its data and ECharts are inside. */
@Component
public final class HtmlReporter implements Reporter {
    /** A longer table goes after the figures. */
    private static final int SHORT_TABLE = 40;

    /** More warnings than this would push the answers off the first screen. */
    private static final int FEW_WARNINGS = 2;

    @Override
    public String name() {
        return "html";
    }

    @Override
    public String summary() {
        return "One page with charts, which works offline";
    }

    @Override
    public String fileExtension() {
        return "html";
    }

    @Override
    public void write(Report report, Options options, OutputStream out) throws IOException {
        Page page = new Page();
        String title = report.title().isEmpty()
                ? "Quadrat" + report.command().replaceFirst("(?s)^\\S+( \\S+).*", "$1")
                : report.title();
        page.markup("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
                """)
                .element("title", title)
                .markup("<style>" + resource("report.css") + "</style></head><body><main>")
                .element("h1", title);
        report.overview().ifPresentOrElse(overview -> answersFirst(report, overview, page), () -> {
            page.facts(report.facts());
            report.notes().stream().filter(Note::warning).forEach(page::note);
            details(report, note -> !note.warning(), page);
        });
        if (!report.command().isEmpty()) {
            page.markup("<section>")
                    .element("h2", "To repeat this")
                    .element("pre", report.command())
                    .markup("</section>");
        }
        page.markup(report.overview().isPresent() ? "</details></main>" : "</main>");
        List<Chart> charts = page.charts();
        if (!charts.isEmpty()) {
            page.markup(
                    "<script type=\"application/json\" id=\"charts\">" + ChartData.of(charts) + "</script>\n<script>"
                            + resource("echarts.min.js") + "</script>\n<script>" + resource("report.js") + "</script>");
        }
        out.write(page.markup("</body></html>\n").toString().getBytes(UTF_8));
        out.flush();
    }

    /** Shows the answers, and opens the part that is folded away. The table of the means is among the details. */
    private static void answersFirst(Report report, Overview overview, Page page) {
        List<Note> warnings = report.notes().stream().filter(Note::warning).toList();
        boolean fewWarnings = warnings.size() <= FEW_WARNINGS;
        if (!fewWarnings) {
            page.note(Note.warning(
                    "Read the " + warnings.size() + " warnings below the answers before you rely on them."));
        }
        warnings.stream().filter(any -> fewWarnings).forEach(page::note);
        overview.answers().forEach(page::answer);
        report.notes().stream()
                .filter(note -> note.warning() ? !fewWarnings : !note.detail())
                .forEach(page::note);
        boolean isOpen = overview.answers().isEmpty() || overview.more().isEmpty();
        page.markup(isOpen ? "<details open>" : "<details>")
                .element("summary", "Details: how exact these figures are, each input's effect, and the method");
        page.facts(report.facts());
        details(report, Note::detail, page);
    }

    private static void details(Report report, Predicate<Note> shown, Page page) {
        Map<Boolean, List<Table>> isShort = report.tables().stream()
                .collect(Collectors.partitioningBy(
                        table -> table.blocks() == 1 && table.block(0).get(0).rows() <= SHORT_TABLE));
        isShort.getOrDefault(true, List.of()).forEach(page::table);
        report.notes().stream().filter(shown).forEach(page::note);
        report.figures().get().forEach(page::figure);
        page.markup("<div class=\"long\">");
        isShort.getOrDefault(false, List.of()).forEach(page::table);
        page.markup("</div>");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlReporter.class.getResourceAsStream("/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
