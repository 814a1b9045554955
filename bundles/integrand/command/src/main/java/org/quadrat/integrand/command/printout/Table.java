package org.quadrat.integrand.command.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line that is taken as the header of a table. It tells which later lines are its rows. Immutable. */
final class Table {
    private static final List<Character> DELIMITERS = List.of(';', '|', '\t', ',');
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}");
    private static final Pattern UNIT = Pattern.compile("\\s*(?:\\([^()]*\\)|\\[[^\\[\\]]*])$");
    private static final Pattern RULE = Pattern.compile("[-=_+|:\\s]*+");

    private final Line header;

    /** The ways to split the header into names, since a name may hold a blank. A row chooses by its length. */
    private final List<List<String>> layouts = new ArrayList<>();

    /** A row, with the names of its cells. */
    record Row(List<String> names, List<String> cells, Line line) {
        /** Returns the cells under a name. Its case and a unit after it matter only if that decides between columns. */
        List<String> under(String name) {
            return columns(names, name).stream().map(cells::get).toList();
        }
    }

    Table(Line header) {
        this.header = header;
        // Comment signs start the headers of NumPy and Dakota, and a dollar sign the name of an item in R's lists.
        String text = header.text().replaceFirst("^[#%$]+\\s*", "");
        List<String> names = cells(text);
        layouts.add(names);
        if (!isDelimited(text)) {
            layouts.add(
                    names.stream().filter(name -> !UNIT.matcher(name).matches()).toList());
            layouts.add(List.of(WIDE_GAP.split(text, -1)));
        }
    }

    Line header() {
        return header;
    }

    boolean hasColumn(String name) {
        return layouts.get(0).stream().noneMatch(Numbers::isNumber)
                && layouts.stream().anyMatch(names -> !columns(names, name).isEmpty());
    }

    private static List<Integer> columns(List<String> names, String name) {
        boolean exact = names.contains(name);
        return IntStream.range(0, names.size())
                .filter(j -> exact
                        ? names.get(j).equals(name)
                        : UNIT.matcher(names.get(j)).replaceFirst("").equalsIgnoreCase(name))
                .boxed()
                .toList();
    }

    /** Returns a line as a row, if it has a cell for each name and a number in at least one. */
    Optional<Row> row(Line line) {
        List<String> cells = cells(line.text());
        // A cell with a decimal comma counts, so that the message can be about that cell.
        long numbers = cells.stream()
                .filter(cell -> Numbers.isValue(cell.replace(',', '.')))
                .count();
        // A line that is mostly words between blanks is more likely a sentence than a row.
        if (numbers == 0 || (!isDelimited(line.text()) && 2 * numbers < cells.size())) {
            return Optional.empty();
        }
        // R and pandas put a row's name first, and leave the header blank above it. R's write.table quotes the header.
        boolean mayHaveRowName = !isDelimited(line.text())
                && (header.raw().startsWith(" ")
                        ? !line.raw().startsWith(" ")
                        : header.raw().startsWith("\""));
        return fit(cells, line)
                .or(() -> mayHaveRowName && cells.get(0).matches("\\d+|\\p{L}.*")
                        ? fit(cells.subList(1, cells.size()), line)
                        : Optional.empty());
    }

    /** Returns some cells as a row, if there is one for each name. */
    Optional<Row> fit(List<String> cells, Line line) {
        return layouts.stream()
                .filter(names -> names.size() == cells.size())
                .findFirst()
                .map(names -> new Row(names, cells, line));
    }

    /** Returns whether a line has a word for each column and no number, as units and another table's header have. */
    boolean isLikeHeader(Line line) {
        List<String> cells = cells(line.text());
        return cells.stream().noneMatch(Numbers::isValue) && fit(cells, line).isPresent();
    }

    /** Returns whether a line is empty, or only draws a rule. */
    static boolean isRule(Line line) {
        return RULE.matcher(line.text()).matches();
    }

    static boolean isDelimited(String text) {
        return DELIMITERS.stream().anyMatch(delimiter -> text.indexOf(delimiter) >= 0);
    }

    /**
     * Splits a line at its semicolons, bars, tabs or commas, whichever it has first in that order, or else at blanks.
     */
    static List<String> cells(String text) {
        for (char delimiter : DELIMITERS) {
            List<String> cells = text.indexOf(delimiter) < 0 ? List.of() : split(text, delimiter);
            if (cells.size() > 1) {
                return cells;
            }
        }
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(Table::unquoted)
                .toList();
    }

    private static List<String> split(String text, char delimiter) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == delimiter && !quoted)) {
                cells.add(unquoted(text.substring(start, i).strip()));
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    private static String unquoted(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
    }
}
