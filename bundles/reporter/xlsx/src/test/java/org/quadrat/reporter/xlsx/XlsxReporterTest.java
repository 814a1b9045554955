package org.quadrat.reporter.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.table.DataTable;
import org.quadrat.study.Tables;
import org.quadrat.testkit.ReporterContract;

class XlsxReporterTest extends ReporterContract {
    @Override
    protected Reporter plugin() {
        return new XlsxReporter();
    }

    @Override
    protected String text(byte[] written) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(written))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8).replaceAll("<[^>]*>", " "));
            }
        }
        return text.toString();
    }

    @Test
    void numbersKeepTheirDigitsAndTextStaysText(@TempDir Path folder) throws IOException {
        List<String> texts = List.of("=1+1", "<b>&\"höhe\"", "@x", "a b");
        double[] numbers = {0.1 + 0.2, -1e-300 / 3, 1e21, 7};
        Table table = Table.ofBlocks(
                List.of("what", "x"),
                1,
                index ->
                        List.of(new Column.Cells(texts.stream().map(Value::of).toList()), new Column.Numbers(numbers)));
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            plugin().write(
                            new Report(
                                    "=title", Value.Fields.NONE.with("seed", Value.of(1L)), List.of(table), List.of()),
                            options("xlsx"),
                            out);
        }
        DataTable read = new Tables().read(file);
        assertThat(read.texts(0)).isEqualTo(texts);
        assertThat(read.numbers(1)).isEqualTo(numbers);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("=1+1")
                    .doesNotContain("<f");
        }
    }
}
