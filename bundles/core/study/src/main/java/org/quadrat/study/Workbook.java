package org.quadrat.study;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.table.DataTable;

/** The one sheet of an xlsx file that holds numbers. A formula counts with the value that was saved for it. */
final class Workbook {
    private Workbook() {}

    static boolean isOne(byte[] bytes) {
        return bytes.length > 4 && ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    static DataTable read(Path file, byte[] bytes) {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
            Map<Sheet, List<Row>> samples = new LinkedHashMap<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                samples.put(sheet, rows(sheet).limit(DelimitedText.SAMPLE).toList());
            }
            samples.values().removeIf(sample -> sample.stream().allMatch(row -> row.count(Cells::isValue) == 0));
            if (samples.size() != 1) {
                throw new InvalidInputException(file
                        + (samples.isEmpty()
                                ? " holds no rows of numbers"
                                : " has numbers on the sheets "
                                        + Wording.list(samples.keySet().stream()
                                                .map(Sheet::getName)
                                                .toList()) + "; save the one meant by itself"));
            }
            Sheet sheet = samples.keySet().iterator().next();
            List<Row> sample = samples.values().iterator().next();
            // A table may start in any column, and a row's last empty cells are not saved.
            int margin = sample.stream()
                    .filter(row -> row.count(Cells::isValue) > 0)
                    .mapToInt(row -> (int)
                            row.cells().stream().takeWhile(String::isEmpty).count())
                    .min()
                    .orElse(0);
            int width = sample.stream().mapToInt(Row::width).max().orElse(0);
            UnaryOperator<Row> squared = row -> new Row(
                    row.line(),
                    IntStream.range(margin, Math.max(width, row.width()))
                            .mapToObj(j -> j < row.width() ? row.cells().get(j) : "")
                            .toList());
            Layout layout = Layout.of(sample.stream()
                            .map(squared)
                            .filter(row -> row.width() > 0)
                            .toList())
                    .orElseThrow();
            return new NumberTable(
                    file,
                    layout,
                    rows(sheet).map(squared).filter(row -> row.width() > 0).skip(layout.skipped()),
                    false,
                    List.of());
        } catch (InvalidInputException | CancelledException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(file + " cannot be read as an xlsx workbook: " + e.getMessage(), e);
        }
    }

    private static Stream<Row> rows(Sheet sheet) throws IOException {
        return sheet.openStream()
                .map(row -> new Row(
                        row.getRowNum(), row.stream().map(Workbook::text).toList()))
                .filter(row -> row.width() > 0);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return Cells.trim(
                cell.getType() == CellType.STRING || cell.getRawValue() == null ? cell.getText() : cell.getRawValue());
    }
}
