package org.quadrat.reporter.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Figure;
import org.quadrat.api.report.Overview;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;

/** HTML in the making. Text gets in only through {@link #element}, which escapes it. */
final class Page {
    private static final int MOST_COLUMNS = 30;
    private static final int MOST_ROWS = 1100;

    /** The cells of one table; a report has a few, and must stay small enough to be sent. */
    private static final int MOST_CELLS = 9000;

    private final List<Chart> charts = new ArrayList<>();
    private final StringBuilder html = new StringBuilder();

    Page markup(String markup) {
        html.append(markup);
        return this;
    }

    /** The tag may have attributes after its name. */
    Page element(String tag, String text) {
        return markup("<" + tag + ">"
                + text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replaceAll("\\p{Cc}", " ") + "</" + tag.split(" ", 2)[0] + ">");
    }

    void facts(Map<String, Value.Cell> facts) {
        markup("<dl>");
        facts.forEach((name, cell) -> markup("<div>")
                .element("dt", Report.label(name))
                .element("dd", cell.shown())
                .markup("</div>"));
        markup("</dl>\n");
    }

    void note(Note note) {
        markup(note.warning() ? "<div class=\"warning\">" : "<div class=\"note\">");
        note.shown().lines().forEach(line -> element(line.startsWith("  ") ? "pre" : "p", line.strip()));
        markup("</div>");
    }

    void figure(Figure figure) {
        markup("<section>").element("h2", figure.title()).element("p class=\"caption\"", figure.caption());
        charts(figure.charts());
        figure.tables().forEach(this::table);
        markup("</section>\n");
    }

    void answer(Overview.Answer answer) {
        markup("<article>").element("h2", answer.heading());
        IntStream.range(0, answer.sentences().size())
                .forEach(k -> element(
                        k == 0 ? "p class=\"lead\"" : "p", answer.sentences().get(k)));
        answer.tables().forEach(this::table);
        charts(answer.charts().get());
        markup("</article>\n");
    }

    private void charts(List<Chart> more) {
        markup(more.size() > 3 ? "<div class=\"charts many\">" : "<div class=\"charts\">");
        for (Chart chart : more) {
            markup("<figure>")
                    .element("figcaption", chart.title())
                    .markup("<div class=\"chart\" role=\"img\"></div></figure>");
        }
        markup("</div>");
        charts.addAll(more);
    }

    /** Returns the charts for which the page has places, in order. */
    List<Chart> charts() {
        return charts;
    }

    void table(Table table) {
        int width = Math.min(MOST_COLUMNS, table.columns().size());
        int most = Math.min(MOST_ROWS, MOST_CELLS / width);
        List<List<Value.Cell>> rows = new ArrayList<>();
        for (long index = 0; index < table.blocks() && rows.size() <= most; index++) {
            List<Column> block = table.block(index).subList(0, width);
            IntStream.range(0, block.get(0).rows())
                    .limit(most + 1L - rows.size())
                    .forEach(row -> rows.add(
                            block.stream().map(column -> column.cell(row)).toList()));
        }
        List<String> classes = IntStream.range(0, width)
                .mapToObj(j -> rows.stream().anyMatch(row -> row.get(j).isWords()) ? " class=t" : "")
                .toList();
        markup("<section>");
        if (!table.title().isEmpty()) {
            element("h3", table.title());
        }
        if (rows.size() > most || width < table.columns().size()) {
            element(
                    "p class=\"caption\"",
                    "Only the first " + Math.min(most, rows.size()) + " rows and " + width
                            + " columns are shown. The csv format has them all.");
        }
        markup("<div class=\"table\"><table><thead><tr>");
        IntStream.range(0, width)
                .forEach(j -> element("th" + classes.get(j), table.headings().get(j)));
        markup("</tr></thead><tbody>");
        rows.stream().limit(most).forEach(row -> {
            markup("<tr>");
            IntStream.range(0, width)
                    .forEach(j -> element("td" + classes.get(j), row.get(j).shown()));
            markup("</tr>\n");
        });
        markup("</tbody></table></div></section>\n");
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
