package org.quadrat.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A parsed TOML file, whose errors name the line and the likely slip. */
record TomlFile(Path file, TomlTable root, List<Integer> lineNumbers) {
    /**
     * The parser takes the square of the number of empty lines and remarks in a row, so it is spared those beyond this.
     */
    private static final int MOST_EMPTY = 100;

    /** What the parser's trees take, as measured. */
    private static final long BYTES_PER_KEY = 1500;

    private static final long BYTES_PER_ITEM = 500;

    /** The sign of a key or of a list's item, or else a string or remark, in which those signs mean nothing. */
    private static final Pattern SIGN =
            Pattern.compile("(=)|(,)|#.*|(?s:\"\"\".*?\"\"\"|'''.*?''')|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'[^'\n]*+'?");

    private static final Pattern KEY_OR_HEADER = Pattern.compile("^\\s*(?:\\[[^\\]\"'#]*\\]|[^=\"'#\\[{]*=)");
    private static final Pattern BARE_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]+");
    private static final Pattern LONG_QUOTE = Pattern.compile("\"\"\"|'''");
    private static final List<Map.Entry<String, String>> SLIPS = List.of(
            Map.entry("[“”„‘’]", "write straight quotes \", not curly ones"),
            Map.entry("[−–]\\s*\\d", "write the plain minus sign -"),
            Map.entry("[\u00a0\u202f]", "the line has a no-break space; write a plain one"),
            Map.entry("=\\s*[+-]?\\d+,\\d", "write a decimal point, not a decimal comma"),
            Map.entry(
                    "[=,\\[]\\s*[+-]?\\.\\d|\\d\\.\\s*([,}\\]]|$)",
                    "a number needs a digit on both sides of its point, as in 0.5"),
            Map.entry("\"[^\"]*\\\\", "put a path with backslashes in single quotes"),
            Map.entry("=\\s*(?!true|false|inf|nan)[\\p{L}(]|=\\s*[\\d.]+\\s*[*/^]", "text and formulas need quotes"));

    static TomlFile parse(Path file, List<String> lines) {
        List<Integer> kept = new ArrayList<>();
        String prepared = prepare(lines, kept);
        Heap.require(bytesToParse(prepared), "reading the many values of " + file);
        TomlParseResult parsed = Toml.parse(prepared, TomlParseOptions.sourceless());
        if (parsed.hasErrors()) {
            TomlParseError first = parsed.errors().get(0);
            int line = kept.get(first.position().line() - 1);
            String text = line <= lines.size() ? lines.get(line - 1) : "";
            String slip = SLIPS.stream()
                    .filter(each -> Pattern.compile(each.getKey()).matcher(text).find())
                    .map(each -> "; " + each.getValue())
                    .findFirst()
                    .orElse("");
            throw new InvalidInputException(file + ":" + line + ": not valid TOML at column "
                    + first.position().column() + ": " + first.getMessage() + slip);
        }
        return new TomlFile(file, parsed, kept);
    }

    private static long bytesToParse(String text) {
        return SIGN.matcher(text)
                .results()
                .mapToLong(sign -> sign.start(1) >= 0 ? BYTES_PER_KEY : sign.start(2) >= 0 ? BYTES_PER_ITEM : 0)
                .sum();
    }

    /**
     * TOML wants quotes around a key such as σ or höhe. Users need not know that.
     *
     * @param kept receives the number of each line that goes into the text, and of the one after the last
     */
    private static String prepare(List<String> lines, List<Integer> kept) {
        StringBuilder text = new StringBuilder();
        boolean inLongString = false;
        int number = 0;
        int empty = 0;
        for (String line : lines) {
            number++;
            empty = !inLongString && (line.isBlank() || line.stripLeading().startsWith("#")) ? empty + 1 : 0;
            if (empty > MOST_EMPTY) {
                continue;
            }
            kept.add(number);
            Matcher key = KEY_OR_HEADER.matcher(line);
            int end = !inLongString && key.find() ? key.end() : 0;
            text.append(BARE_WORD
                    .matcher(line.substring(0, end))
                    .replaceAll(word ->
                            word.group().chars().allMatch(c -> c < 128) ? word.group() : '"' + word.group() + '"'));
            text.append(line, end, line.length()).append('\n');
            inLongString ^= !line.stripLeading().startsWith("#")
                    && LONG_QUOTE.matcher(line).results().count() % 2 == 1;
        }
        kept.add(number + 1);
        return text.toString();
    }

    /** A key with its value. */
    record Entry(String key, Object value, Origin origin) {
        InvalidInputException mustBe(String what) {
            return origin.error(Wording.quote(key) + " must be " + what);
        }

        String text() {
            if (value instanceof String text) {
                return text;
            }
            throw mustBe("text in quotes");
        }

        /** Returns the value as the text of a formula, which a number is too. */
        String formula() {
            return value instanceof Number ? scalar(value) : text();
        }

        /** The value as a user would type it in a SPEC; several texts for a list, or for a matrix row by row. */
        List<String> texts() {
            if (!(value instanceof TomlArray array)) {
                return List.of(scalar(value));
            }
            List<List<Object>> rows = array.toList().stream()
                    .map(item -> item instanceof TomlArray row ? row.toList() : List.of(item))
                    .toList();
            if (rows.stream().map(List::size).distinct().count() > 1) {
                throw mustBe("a list, or rows of equal length");
            }
            return rows.stream().flatMap(List::stream).map(this::scalar).toList();
        }

        String scalar(Object scalar) {
            if (scalar instanceof Double number) {
                return Wording.number(number);
            }
            if (scalar instanceof String || scalar instanceof Long || scalar instanceof Boolean) {
                return scalar.toString();
            }
            throw mustBe("a number, text in quotes, or a plain list of them");
        }
    }

    /** A table's entries, in the order of the file. */
    List<Entry> entries(TomlTable table) {
        Path folder = Optional.ofNullable(file.getParent()).orElse(Path.of(""));
        return table.entrySet().stream()
                .map(entry -> {
                    TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
                    return new Entry(
                            entry.getKey(),
                            entry.getValue(),
                            new Origin(
                                    file + (position == null ? "" : ":" + lineNumbers.get(position.line() - 1)),
                                    folder));
                })
                .toList();
    }

    /** The entries of an entry that must be a table. */
    List<Entry> entries(Entry section) {
        if (section.value() instanceof TomlTable table) {
            return entries(table);
        }
        throw section.mustBe("a table, under the line [" + section.key() + "]");
    }
}
