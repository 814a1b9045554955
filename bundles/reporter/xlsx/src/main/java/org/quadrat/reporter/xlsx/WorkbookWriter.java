package org.quadrat.reporter.xlsx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.quadrat.api.report.Value;

/**
 * Writes a workbook row by row, so that none is held in memory. A table that is too long for one sheet goes on in
 * another.
 */
final class WorkbookWriter {
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;

    /** A spreadsheet keeps 15 digits, so a longer whole number, such as a seed, is written as text. */
    private static final long LARGEST_WHOLE = 999_999_999_999_999L;

    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** What XML cannot hold, and the format's own escape where it is part of the text. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

    private final ZipOutputStream zip;
    private final Writer writer;
    private final List<String> sheets = new ArrayList<>();
    private String name = "";
    private List<String> header = List.of();
    private int rows;

    WorkbookWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        writer = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    }

    void startSheet(String wanted, List<String> columns) throws IOException {
        endSheet();
        name = wanted;
        header = columns;
        String plain =
                wanted.replaceAll("[^\\p{L}\\p{N} ]|[^\\x00-\\uffff]", " ").strip();
        String stem = plain.isEmpty()
                ? "table"
                : plain.substring(0, Math.min(plain.length(), LONGEST_NAME - 6)).strip();
        sheets.add(IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? stem : stem + " " + count)
                .filter(candidate -> sheets.stream().noneMatch(candidate::equalsIgnoreCase))
                .findFirst()
                .orElseThrow());
        startPart("xl/worksheets/sheet" + sheets.size() + ".xml");
        writer.write("<worksheet" + MAIN
                + "><sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" state=\"frozen\"/></sheetView></sheetViews>"
                + "<cols><col min=\"1\" max=\"" + columns.size()
                + "\" width=\"16\" customWidth=\"1\"/></cols><sheetData>");
        rows = 0;
        addRow(columns.stream().map(Value::of).toList());
    }

    void addRow(List<Value.Cell> cells) throws IOException {
        if (rows == MOST_ROWS) {
            startSheet(name, header);
        }
        writer.write("<row r=\"" + ++rows + "\">");
        for (int j = 0; j < cells.size(); j++) {
            if (!(cells.get(j) instanceof Value.Unknown)) {
                writer.write("<c r=\"" + letters(j) + rows + (rows == 1 ? "\" s=\"1\"" : "\"") + content(cells.get(j))
                        + "</c>");
            }
        }
        writer.write("</row>");
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static String content(Value.Cell cell) {
        if (cell instanceof Value.Real real) {
            return "><v>" + real.number() + "</v>";
        }
        if (cell instanceof Value.Whole whole && whole.number() >= -LARGEST_WHOLE && whole.number() <= LARGEST_WHOLE) {
            return "><v>" + whole.number() + "</v>";
        }
        if (cell instanceof Value.Flag flag) {
            return " t=\"b\"><v>" + (flag.flag() ? 1 : 0) + "</v>";
        }
        String text = cell.shown();
        String escaped = UNSAFE.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        return " t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                + escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</t></is>";
    }

    private void startPart(String path) throws IOException {
        writer.flush();
        ZipEntry entry = new ZipEntry(path);
        // A fixed time makes the same report the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        writer.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    private void endSheet() throws IOException {
        if (!sheets.isEmpty()) {
            writer.write("</sheetData></worksheet>");
        }
    }

    private void part(String path, String xml) throws IOException {
        startPart(path);
        writer.write(xml);
    }

    private String forEachSheet(IntFunction<String> xml) {
        return IntStream.rangeClosed(1, sheets.size()).mapToObj(xml).collect(Collectors.joining());
    }

    private static String relationships(String xml) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + xml + "</Relationships>";
    }

    private static String relationship(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONSHIPS + "/" + type + "\" Target=\"" + target
                + "\"/>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPES + type + "+xml\"/>";
    }

    /** Writes the parts that list the sheets, and leaves the stream open. */
    void finish() throws IOException {
        endSheet();
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + forEachSheet(k -> type("worksheets/sheet" + k, "worksheet")) + "</Types>");
        part("_rels/.rels", relationships(relationship("rId1", "officeDocument", "xl/workbook.xml")));
        part(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONSHIPS + "\"><bookViews><workbookView/></bookViews><sheets>"
                        + forEachSheet(k -> "<sheet name=\"" + sheets.get(k - 1) + "\" sheetId=\"" + k + "\" r:id=\"rId"
                                + k + "\"/>")
                        + "</sheets></workbook>");
        part(
                "xl/_rels/workbook.xml.rels",
                relationships(forEachSheet(k -> relationship("rId" + k, "worksheet", "worksheets/sheet" + k + ".xml"))
                        + relationship("rId" + (sheets.size() + 1), "styles", "styles.xml")));
        part("xl/styles.xml", "<styleSheet" + MAIN + ">" + """
                <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
                <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
                <borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
                <cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
                <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>\
                <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""");
        writer.flush();
        zip.finish();
        zip.flush();
    }
}
