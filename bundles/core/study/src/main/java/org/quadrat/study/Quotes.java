package org.quadrat.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;

/**
 * Finds stray quotes. A quoted cell may span lines, so a quote that was not meant to start one hides all rows up to the
 * next quote.
 */
final class Quotes {
    private final Path file;
    private final char delimiter;
    private final Pattern separator;
    private final List<Note> notes = new ArrayList<>();

    /** The line on which the current cell's opening quote stands, or 0 if the cell is not quoted. */
    private long opened;

    private boolean inside;
    private boolean textOutside;
    private boolean hasLaterText;

    /** The delimiters of the current row that stand outside quotes. */
    private int delimiters;

    /** The lines of the current row, if it has several, split as if quotes meant nothing. */
    private final List<String[]> spanned = new ArrayList<>();

    private Quotes(Path file, char delimiter) {
        this.file = file;
        this.delimiter = delimiter;
        separator = Pattern.compile(Pattern.quote(String.valueOf(delimiter)));
    }

    /**
     * Returns a warning if a properly quoted cell holds what look like rows of the table.
     *
     * @throws InvalidInputException if a quote takes in later lines and is not closed at the end of a cell
     */
    static List<Note> check(Path file, TextFile text, char delimiter) {
        Quotes quotes = new Quotes(file, delimiter);
        Iterator<String> lines = text.open().lines().iterator();
        long firstLine = 0;
        for (long number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            boolean continued = quotes.inside;
            if (continued || line.indexOf('"') >= 0) {
                firstLine = continued ? firstLine : number;
                quotes.scan(line, number);
                if (continued || quotes.inside) {
                    quotes.spanned.add(quotes.separator.split(line.replace("\"", ""), -1));
                }
                if (!quotes.inside) {
                    quotes.endRow(firstLine, number);
                }
            }
        }
        quotes.endCell();
        return quotes.notes;
    }

    private void scan(String line, long number) {
        hasLaterText |= inside && !line.isBlank();
        boolean atStart = !inside;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean ends = c == delimiter && !inside;
            if (ends) {
                endCell();
                delimiters++;
            } else if (c == '"' && (atStart || opened > 0)) {
                opened = atStart ? number : opened;
                inside = !inside;
            } else {
                textOutside |= !inside && c > ' ';
            }
            atStart = ends;
        }
    }

    /** Returns whether two of the lines have all their cells, and a number in the same column. */
    private boolean spansRows() {
        return spanned.size() > 1
                && IntStream.rangeClosed(0, delimiters)
                        .anyMatch(j -> spanned.stream()
                                        .filter(cells ->
                                                cells.length > delimiters && Cells.isValue(Cells.trim(cells[j])))
                                        .count()
                                > 1);
    }

    private void endCell() {
        if (hasLaterText && (inside || textOutside)) {
            throw new InvalidInputException(file + ":" + opened
                    + ": a cell starts with a quote (\") that is not closed, which hides the rows below it;"
                    + " remove the quote, or add one at the end of the cell");
        }
        opened = 0;
        textOutside = false;
        hasLaterText = false;
    }

    private void endRow(long firstLine, long lastLine) {
        endCell();
        if (notes.isEmpty() && spansRows()) {
            notes.add(Note.warning(file + ":" + firstLine + ": lines " + firstLine + " to " + lastLine
                    + " are read as one row, because a quoted cell spans them, but they look like separate rows."
                    + " If they are, remove the quotes (\")."));
        }
        spanned.clear();
        delimiters = 0;
    }
}
