package org.quadrat.reporter.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.CancelledException;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;

/** The main table, or the facts as one row where there is none. */
@Component
public final class CsvReporter implements Reporter {
    /** Blocks that each thread formats between two writes. */
    private static final int BLOCKS_PER_ROUND = 8;

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String summary() {
        return "The main table, with numbers that read back exactly";
    }

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public boolean showsNotes() {
        return false;
    }

    @Override
    public void write(Report report, Options options, OutputStream out) throws IOException {
        if (report.tables().isEmpty() && report.facts().isEmpty()) {
            return;
        }
        Table table = report.tables().isEmpty()
                ? Table.of(
                        "",
                        List.copyOf(report.facts().keySet()),
                        List.of(List.copyOf(report.facts().values())))
                : report.tables().get(0);
        Lines.of(table.columns().stream()
                        .<Column>map(name -> new Column.Cells(List.of(Value.of(name))))
                        .toList())
                .writeTo(out);
        // Turning doubles into digits costs far more than writing them.
        int round = BLOCKS_PER_ROUND * Math.min(table.threads(), 8);
        for (long first = 0; first < table.blocks(); first += round) {
            CancelledException.check();
            LongStream blocks = LongStream.range(first, Math.min(table.blocks(), first + round));
            for (Lines lines : (table.threads() > 1 ? blocks.parallel() : blocks)
                    .mapToObj(index -> Lines.of(table.block(index)))
                    .toList()) {
                lines.writeTo(out);
            }
        }
        out.flush();
    }
}
