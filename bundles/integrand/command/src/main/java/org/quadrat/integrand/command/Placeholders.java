package org.quadrat.integrand.command;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.integrand.command.files.Mentions;

/**
 * Fills in <code>${name}</code> and <code>${name:format}</code>, in one pass, so that nothing filled in is read again.
 * <code>$${</code> stands for <code>${</code>. Immutable.
 */
final class Placeholders {
    static final String RUN = "run";
    static final String STUDY = "study";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\$?)\\{([^{}\\r\\n]*)}");

    /** A placeholder, its content, and the blanks between it and a number or another placeholder. */
    private static final Pattern FOLLOWED = Pattern.compile("(?<!\\$)(\\$\\{([^{}]*)})( *+)(?=\\$\\{|[-+]?\\.?\\d)");

    private final List<String> inputs;
    private final Map<String, List<String>> labels = new HashMap<>();
    private final Map<String, Double> constants;
    private final String study;
    private final Set<String> known = new TreeSet<>(List.of(RUN, STUDY));

    /** Is told of each value that a format may have rounded. */
    @FunctionalInterface
    interface Listener {
        void formatted(String placeholder, double value, double written);
    }

    private record Placeholder(String text, String name, Optional<FieldFormat> format) {
        String write(double value) {
            try {
                return format.map(field -> field.apply(value)).orElseGet(() -> number(value));
            } catch (InvalidInputException e) {
                throw e.in(text);
            }
        }
    }

    Placeholders(List<Input> declared, Map<String, Double> constants, String study) {
        inputs = declared.stream().map(Input::name).toList();
        declared.stream()
                .filter(input -> !input.labels().isEmpty())
                .forEach(input -> labels.put(input.name(), input.labels()));
        this.constants = constants;
        this.study = study;
        known.addAll(inputs);
        known.addAll(constants.keySet());
    }

    /** Writes a number with every digit, in any locale. */
    static String number(double value) {
        return Wording.number(value).replace('E', 'e');
    }

    /**
     * Returns the names in a text.
     *
     * @throws InvalidInputException if one is unknown or stands for two things, or has a wrong format
     */
    Set<String> in(String text) {
        Set<String> names = new TreeSet<>();
        for (Matcher match = PLACEHOLDER.matcher(text); match.find(); ) {
            if (match.group(1).isEmpty()) {
                String name = parse(match).name();
                boolean isBuiltIn = name.equals(RUN) || (name.equals(STUDY) && !text.startsWith("/", match.end()));
                if (isBuiltIn && constants.containsKey(name)) {
                    throw new InvalidInputException(match.group() + " is "
                            + (name.equals(RUN) ? "the run's number" : "the study's folder")
                            + ", but the study also has a constant " + Wording.quote(name) + "; rename the constant");
                }
                names.add(name);
            }
        }
        return names;
    }

    /**
     * Returns the first placeholder of a text that has no format, but seems to stand in a fixed field: blanks pad it to
     * a multiple of 8 or 10 characters, and another field follows.
     */
    Optional<String> inFixedField(String text) {
        return text.lines()
                .filter(line -> line.contains("${") && !line.contains("=") && !line.contains(","))
                .flatMap(line -> FOLLOWED.matcher(line)
                        .results()
                        .filter(field -> inputs.contains(field.group(2))
                                && ((field.group(3).length() > 1 && endsField(field.end()))
                                        || (line.startsWith("  ", field.start() - 2) && endsField(field.end(1))))))
                .map(field -> field.group(1))
                .findFirst();
    }

    private static boolean endsField(int column) {
        return column % 8 == 0 || column % 10 == 0;
    }

    private Placeholder parse(MatchResult match) {
        String content = match.group(2).strip();
        int colon = known.contains(content) ? -1 : content.lastIndexOf(':');
        String name = colon < 0 ? content : content.substring(0, colon).strip();
        if (!known.contains(name)) {
            throw new InvalidInputException(
                    Wording.unknown("placeholder", name, known) + "\nTo pass ${...} on as it is, write $${...}.");
        }
        if (colon >= 0 && (name.equals(STUDY) || labels.containsKey(name))) {
            throw new InvalidInputException(
                    match.group() + " is " + (name.equals(STUDY) ? "a folder" : "a label") + ", and takes no format");
        }
        return new Placeholder(
                match.group(),
                name,
                colon < 0
                        ? Optional.empty()
                        : Optional.of(
                                FieldFormat.parse(content.substring(colon + 1).strip())));
    }

    /** Returns the value of each input and constant in a run. */
    Map<String, Double> values(double[] point) {
        Map<String, Double> values = new HashMap<>(constants);
        for (int j = 0; j < point.length; j++) {
            values.put(inputs.get(j), point[j]);
        }
        return values;
    }

    /**
     * Returns a text as a run gets it.
     *
     * @throws InvalidInputException if a value does not fit its format
     */
    String fill(String text, long run, Map<String, Double> values, Listener listener) {
        return replace(text, placeholder -> {
            if (placeholder.name().equals(STUDY)) {
                return study;
            }
            double value =
                    placeholder.name().equals(RUN) ? (double) run : requireNonNull(values.get(placeholder.name()));
            String written =
                    labels.containsKey(placeholder.name()) ? text(placeholder.name(), value) : placeholder.write(value);
            if (placeholder.format().isPresent()) {
                listener.formatted(placeholder.text(), value, Double.parseDouble(written));
            }
            return written;
        });
    }

    /**
     * Returns a text with the constants filled in, and a wildcard for what differs between runs.
     *
     * @throws InvalidInputException if a constant does not fit its format
     */
    String forAnyRun(String text) {
        return replace(text, placeholder -> {
            Double constant = constants.get(placeholder.name());
            return placeholder.name().equals(STUDY)
                    ? Mentions.STUDY
                    : constant == null ? "*" : placeholder.write(constant);
        });
    }

    /** Returns what {@link #forAnyRun} does, with the study's folder filled in as well. */
    String asPath(String text) {
        return forAnyRun(text).replace(Mentions.STUDY, study);
    }

    /** Returns a text without its placeholders. */
    String without(String text) {
        return replace(text, any -> " ");
    }

    private String replace(String text, Function<Placeholder, String> value) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1).isEmpty()
                                ? value.apply(parse(match))
                                : match.group().substring(1)));
    }

    /** Returns the value of an input or a constant as a program gets it, which for a category is its label. */
    String text(String name, double value) {
        List<String> own = labels.get(name);
        return own == null ? number(value) : own.get((int) value - 1);
    }
}
