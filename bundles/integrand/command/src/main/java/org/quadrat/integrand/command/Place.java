package org.quadrat.integrand.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.integrand.command.printout.AnchorLocator;
import org.quadrat.integrand.command.printout.ColumnLocator;
import org.quadrat.integrand.command.printout.JsonLocator;
import org.quadrat.integrand.command.printout.Locator;
import org.quadrat.integrand.command.printout.PatternLocator;

/**
 * Where an output is, as its entry in {@code [model.find]} says.
 *
 * @param file its own file in the run's folder, if it has one
 * @param locator its place in the file; without one, it is sought by its name, or is the file's only number
 */
record Place(Optional<String> file, Optional<Locator> locator) {
    private static final long MOST = 1_000_000_000;
    private static final long MOST_FROM_END = 1000;

    private static final Option<String> FILE = CommandIntegrand.fileInRunFolder("file", "The file that holds it");
    private static final Option<String> PATTERN =
            text("pattern", "A regular expression whose first group is its value");
    private static final Option<String> ANCHOR = text("anchor", "A text near it");
    private static final Option<String> COLUMN = text("column", "The name or number of its column");
    private static final Option<String> PATH = text("path", "Its path in JSON");
    private static final Option<Long> OCCURRENCE = position("occurrence", "Which match, anchor or document", "-1");
    private static final Option<Long> LINE =
            Option.whole("line", "How many lines below the anchor", -MOST, MOST).withDefault("0");
    private static final Option<Long> FIELD = position("field", "Which field of the line", "1");
    private static final Option<List<Long>> CHARACTERS = Option.wholes(
                    "characters", "Its first and last character", 1, MOST)
            .must(
                    "be the first and the last, as in [11, 20]",
                    range -> range.size() == 2 && range.get(0) <= range.get(1));
    private static final Option<Long> ROW = position("row", "Which row of the table", "-1");

    private static final List<Option<?>> KEYS =
            List.of(FILE, PATTERN, ANCHOR, COLUMN, PATH, OCCURRENCE, LINE, FIELD, CHARACTERS, ROW);

    private static Option<String> text(String name, String summary) {
        return Option.text(name, summary).must("hold some text", text -> !text.isBlank());
    }

    private static Option<Long> position(String name, String summary, String usual) {
        return Option.whole(name, summary, -MOST_FROM_END, MOST)
                .must("count from 1, or from -1 at the end", position -> position != 0)
                .withDefault(usual);
    }

    /**
     * Reads the entries of {@code [model.find]}, in the order given.
     *
     * @throws InvalidInputException if one is wrong
     */
    static Map<String, Place> all(Map<String, List<String>> table) {
        Map<String, Spec> entries = new LinkedHashMap<>();
        table.forEach((key, texts) -> {
            int dot = key.lastIndexOf('.');
            if (dot < 0) {
                throw new InvalidInputException("find." + key + " must be a table, as in " + key
                        + " = { anchor = \"TEXT BEFORE IT\" }, with a pattern, anchor, column, path or file");
            }
            String output = key.substring(0, dot);
            Spec spec = entries.getOrDefault(output, new Spec("find", Map.of(), Origin.NONE));
            entries.put(output, spec.with(key.substring(dot + 1), texts));
        });
        Map<String, Place> places = new LinkedHashMap<>();
        entries.forEach((output, spec) -> {
            try {
                Options keys = Options.of(KEYS, spec);
                places.put(output, new Place(keys.find(FILE), locator(keys)));
            } catch (InvalidInputException e) {
                throw e.in("output " + Wording.quote(output));
            }
        });
        return places;
    }

    private static Optional<Locator> locator(Options keys) {
        long occurrence = keys.get(OCCURRENCE);
        if (keys.has(PATTERN)) {
            allow(keys, PATTERN, OCCURRENCE);
            return Optional.of(new PatternLocator(compile(keys.get(PATTERN)), occurrence));
        }
        if (keys.has(ANCHOR)) {
            allow(keys, ANCHOR, OCCURRENCE, LINE, keys.has(CHARACTERS) ? CHARACTERS : FIELD);
            return Optional.of(new AnchorLocator(
                    keys.get(ANCHOR),
                    occurrence,
                    keys.get(LINE),
                    keys.get(FIELD),
                    keys.find(CHARACTERS).orElse(List.of())));
        }
        if (keys.has(COLUMN)) {
            allow(keys, COLUMN, ROW);
            return Optional.of(new ColumnLocator(keys.get(COLUMN), keys.get(ROW)));
        }
        if (keys.has(PATH)) {
            allow(keys, PATH, OCCURRENCE);
            return Optional.of(new JsonLocator(keys.get(PATH), occurrence));
        }
        if (!keys.spec().without(FILE.name()).values().isEmpty()) {
            throw new InvalidInputException("give one of pattern, anchor, column and path as well");
        }
        return Optional.empty();
    }

    /** Refuses any key but these and the file. The first is the one that chooses the way of finding. */
    private static void allow(Options keys, Option<?>... allowed) {
        for (Option<?> key : KEYS) {
            if (keys.has(key) && !key.equals(FILE) && !List.of(allowed).contains(key)) {
                throw new InvalidInputException(key.name() + " does not go with "
                        + (key.equals(FIELD) && keys.has(CHARACTERS) ? CHARACTERS : allowed[0]).name()
                        + "; leave one out");
            }
        }
    }

    private static Pattern compile(String pattern) {
        try {
            return Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException(
                    "the pattern " + Wording.quote(pattern) + " is no regular expression: " + e.getDescription(), e);
        }
    }
}
