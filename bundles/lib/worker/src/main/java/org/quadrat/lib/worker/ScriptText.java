package org.quadrat.lib.worker;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Signature;

/**
 * The source of a script in Python or R, read just far enough to find a function's arguments and the names that it
 * returns.
 */
public final class ScriptText {
    /** A comment, or a string, in which brackets and commas mean nothing. */
    private static final Pattern OPAQUE = Pattern.compile(
            "#.*|(?s:\"\"\".*?\"\"\"|'''.*?''')|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]++|\\\\.)*+'");

    private static final Pattern ARGUMENT =
            Pattern.compile("(?s)`?([\\p{L}_.][\\p{L}\\p{N}_.]*)`?\\s*(?::[^=]*)?(?:=\\s*(.*))?");
    private static final Pattern NAME = Pattern.compile(
            "(?s)[\"'`]?((?<=[\"'`])[^\"'`]+|[\\p{L}_][\\p{L}\\p{N}_.]*)[\"'`]?\\s*(?:(?::|=(?!=)).*)?");

    private final Path file;
    private final String text;

    /**
     * Reads the file, without its comments, and with any string that is more than plain words emptied.
     *
     * @throws InvalidInputException if it cannot be read
     */
    public ScriptText(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            String all = new String(in.readNBytes(Limits.STUDY_BYTES), StandardCharsets.UTF_8)
                    .replace("\ufeff", "")
                    .replaceAll("\r\n?", "\n");
            text = OPAQUE.matcher(all)
                    .replaceAll(found -> found.group().startsWith("#")
                            ? ""
                            : found.group().matches(".[\\p{L}\\p{N}_. -]+.") ? found.group() : "''");
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": " + Wording.reason(e), e);
        }
    }

    /**
     * Returns the signature of the function that is named, or else of {@code model} or of the only one.
     *
     * @param definition finds a function that is not nested, with its name as the first group, up to the bracket that
     *     opens its arguments
     * @param result finds, in a function's text, the bracket that opens a list of what it returns
     * @throws InvalidInputException if there is no such function, or it has no arguments
     */
    public Signature signature(Optional<String> wanted, Pattern definition, Pattern result) {
        List<MatchResult> functions = definition.matcher(text).results().toList();
        List<String> names =
                functions.stream().map(function -> function.group(1)).toList();
        List<String> likely = names.contains("model")
                ? List.of("model")
                : names.stream().filter(each -> !each.matches("[_.].*|main")).toList();
        if (wanted.isEmpty() && likely.size() != 1) {
            throw new InvalidInputException(file
                    + (names.isEmpty()
                            ? " defines no function"
                            : " has the functions " + Wording.list(names) + "; name one with --function"));
        }
        String name = wanted.orElseGet(() -> likely.get(0));
        int place = names.lastIndexOf(name);
        if (place < 0) {
            throw new InvalidInputException(file + ": " + Wording.unknown("function", name, names));
        }
        Map<String, OptionalDouble> arguments = new LinkedHashMap<>();
        for (String item : items(functions.get(place).end())) {
            Matcher argument = ARGUMENT.matcher(item);
            if (argument.matches()
                    && !item.equals("...")
                    && (argument.group(2) == null || number(argument.group(2)).isPresent())) {
                arguments.put(
                        argument.group(1),
                        argument.group(2) == null ? OptionalDouble.empty() : number(argument.group(2)));
            }
        }
        if (arguments.isEmpty()) {
            throw new InvalidInputException(file + ": " + name + " has no arguments that could be inputs");
        }
        int end = place + 1 < functions.size() ? functions.get(place + 1).start() : text.length();
        List<String> returned = result.matcher(text)
                .region(functions.get(place).end(), end)
                .results()
                .reduce((earlier, later) -> later)
                .map(last -> items(last.end()))
                .orElse(List.of());
        List<String> outputs = IntStream.range(0, returned.size())
                .mapToObj(k -> Optional.of(NAME.matcher(returned.get(k)))
                        .filter(Matcher::matches)
                        .map(found -> found.group(1))
                        .filter(found -> !arguments.containsKey(found))
                        .orElse(returned.size() == 1 ? "y" : "y" + (k + 1)))
                .toList();
        return new Signature(name, arguments, Set.copyOf(outputs).size() == outputs.size() ? outputs : List.of());
    }

    private static OptionalDouble number(String text) {
        try {
            return OptionalDouble.of(
                    new BigDecimal(text.strip().replace("_", "").replaceFirst("L$", "")).doubleValue());
        } catch (NumberFormatException isOther) {
            return OptionalDouble.empty();
        }
    }

    /**
     * Returns the items between commas from a place on, up to the bracket that closes them. If none has opened, the
     * line's end does.
     */
    private List<String> items(int from) {
        boolean bracketed = "([{".indexOf(text.charAt(from - 1)) >= 0;
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = from;
        for (int i = from; i <= text.length() && depth >= 0; i++) {
            char c = i < text.length() ? text.charAt(i) : ')';
            depth += "([{".indexOf(c) >= 0
                    ? 1
                    : ")]}".indexOf(c) >= 0 || (c == '\n' && depth == 0 && !bracketed) ? -1 : 0;
            if (depth < 0 || (depth == 0 && c == ',')) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.removeIf(String::isEmpty);
        return items;
    }
}
