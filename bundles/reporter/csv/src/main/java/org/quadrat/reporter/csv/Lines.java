package org.quadrat.reporter.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Value;

/** A block of rows as the bytes of RFC 4180, but with plain line feeds. */
final class Lines {
    private static final int LONGEST_NUMBER = 25;

    private byte[] bytes;
    private int length;

    private Lines(int capacity) {
        bytes = new byte[capacity];
    }

    static Lines of(List<Column> block) {
        int rows = block.get(0).rows();
        Lines lines = new Lines(rows * block.size() * 20 + LONGEST_NUMBER);
        for (int row = 0; row < rows; row++) {
            for (Column column : block) {
                if (column instanceof Column.Numbers numbers) {
                    lines.number(numbers.number(row));
                } else {
                    lines.cell(column.cell(row));
                }
                lines.bytes[lines.length++] = ',';
            }
            lines.bytes[lines.length - 1] = '\n';
        }
        return lines;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }

    private void number(double number) {
        if (Column.Numbers.isWhole(number)) {
            reserve(LONGEST_NUMBER);
            length = NumberOutput.outputLong((long) number, bytes, length);
        } else {
            append(Double.isFinite(number) ? NumberOutput.toString(number, true) : "");
        }
    }

    private void cell(Value.Cell cell) {
        if (cell instanceof Value.Real real) {
            number(real.number());
        } else if (cell instanceof Value.Whole whole) {
            append(Long.toString(whole.number()));
        } else if (cell instanceof Value.Flag flag) {
            append(Boolean.toString(flag.flag()));
        } else {
            append(cell instanceof Value.Text text ? escape(text.text()) : "");
        }
    }

    /** An apostrophe keeps a spreadsheet from taking text for a formula. */
    private static String escape(String text) {
        String inert = text.matches("(?s)\\s*[=+@-].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\\t\\r\\n].*|[ #].*|.* ") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    private void append(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
    }

    /** Makes room for a cell and the separator after it. */
    private void reserve(int count) {
        if (length + count + 1 > bytes.length) {
            bytes = Arrays.copyOf(bytes, length + length / 2 + count + 1);
        }
    }
}
