package org.quadrat.reporter.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;

/**
 * A workbook in the Office Open XML format (ECMA-376), with a sheet for each table and one for the words. Numbers are
 * numbers with all their digits. Text is never a formula.
 */
@Component
public final class XlsxReporter implements Reporter {
    private static final int MOST_COLUMNS = 16_384;

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public String summary() {
        return "An Excel workbook, with a sheet for each table";
    }

    @Override
    public String fileExtension() {
        return "xlsx";
    }

    @Override
    public void write(Report report, Options options, OutputStream out) throws IOException {
        if (report.tables().stream().anyMatch(table -> table.columns().size() > MOST_COLUMNS)) {
            throw new InvalidInputException(
                    "a sheet has room for only " + MOST_COLUMNS + " columns; write a csv file instead");
        }
        WorkbookWriter workbook = new WorkbookWriter(out);
        if (report.overview().isPresent()) {
            about(report, workbook);
        }
        for (Table table : report.tables()) {
            workbook.startSheet(table.name().isEmpty() ? "table" : table.name(), table.columns());
            for (long index = 0; index < table.blocks(); index++) {
                CancelledException.check();
                List<Column> block = table.block(index);
                for (int i = 0; i < block.get(0).rows(); i++) {
                    int row = i;
                    workbook.addRow(
                            block.stream().map(column -> column.cell(row)).toList());
                }
            }
        }
        if (report.overview().isEmpty()) {
            about(report, workbook);
        }
        workbook.finish();
    }

    /**
     * Beside a single table the facts are text, so that the workbook has numbers on one sheet only, and can be read
     * back.
     */
    private static void about(Report report, WorkbookWriter workbook) throws IOException {
        workbook.startSheet("about", List.of(report.title().isEmpty() ? "Quadrat" : report.title()));
        List<String> lines = new ArrayList<>();
        report.overview().ifPresent(overview -> overview.answers().forEach(answer -> lines.addAll(answer.sentences())));
        report.notes().forEach(note -> lines.add(note.shown()));
        for (String line : lines) {
            workbook.addRow(List.of(Value.of(line)));
        }
        for (Map.Entry<String, Value.Cell> fact : report.facts().entrySet()) {
            String label = Report.label(fact.getKey());
            workbook.addRow(
                    report.tables().size() == 1
                            ? List.of(Value.of(label + ": " + fact.getValue().shown()))
                            : List.of(Value.of(label), fact.getValue()));
        }
        if (!report.command().isEmpty()) {
            workbook.addRow(List.of(Value.of("command"), Value.of(report.command())));
        }
    }
}
