package org.quadrat.reporter.text;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.quadrat.api.CancelledException;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;

/** A table in columns: text to the left, numbers to the right. It reads the rows twice, to hold none of them. */
final class Grid {
    private final Table table;
    private final List<String> headings;
    private final int[] widths;
    private final BitSet textual = new BitSet();

    Grid(Table table) {
        this.table = table;
        headings = table.headings().stream().map(Digits::printable).toList();
        widths = headings.stream().mapToInt(Grid::width).toArray();
        for (long index = 0; index < table.blocks(); index++) {
            CancelledException.check();
            List<Column> block = table.block(index);
            for (int j = 0; j < widths.length; j++) {
                for (int row = 0; row < block.get(j).rows(); row++) {
                    Value.Cell cell = block.get(j).cell(row);
                    widths[j] = Math.max(widths[j], width(Digits.of(cell)));
                    textual.set(j, textual.get(j) || cell.isWords());
                }
            }
        }
    }

    void write(Writer writer, String indent) throws IOException {
        line(headings, writer, indent);
        for (long index = 0; index < table.blocks(); index++) {
            CancelledException.check();
            List<Column> block = table.block(index);
            for (int i = 0; i < block.get(0).rows(); i++) {
                int row = i;
                line(block.stream().map(column -> Digits.of(column.cell(row))).toList(), writer, indent);
            }
        }
    }

    private void line(List<String> cells, Writer writer, String indent) throws IOException {
        StringJoiner line = new StringJoiner("  ", indent, "");
        for (int j = 0; j < widths.length; j++) {
            String padding = " ".repeat(widths[j] - width(cells.get(j)));
            line.add(textual.get(j) ? cells.get(j) + padding : padding + cells.get(j));
        }
        writer.write(line.toString().stripTrailing() + "\n");
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
