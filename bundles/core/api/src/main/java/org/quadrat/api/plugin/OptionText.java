package org.quadrat.api.plugin;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;

/** Turns the text of options into values, alike in every locale. */
final class OptionText {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
    private static final int LONGEST_NUMBER = 400;

    private OptionText() {}

    static InvalidInputException broken(String name, String rule, String value) {
        return new InvalidInputException(
                name + " must " + rule + ", but is " + (isDecimal(value) ? value : Wording.quote(value)));
    }

    static List<String> texts(Spec spec, String name) {
        return spec.values().getOrDefault(name, List.of());
    }

    static String single(Spec spec, String name) {
        List<String> texts = texts(spec, name);
        if (texts.size() != 1) {
            throw new InvalidInputException(name + " must be one value, but is a list of " + texts.size());
        }
        return texts.get(0);
    }

    static List<String> several(Spec spec, String name) {
        List<String> texts = texts(spec, name);
        if (texts.isEmpty()) {
            throw new InvalidInputException(name + " must hold at least one value, but is empty");
        }
        return texts.size() == 1 ? List.of(texts.get(0).split(",", -1)) : texts;
    }

    static boolean flag(String name, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw broken(name, "be true or false", text);
        };
    }

    static double number(String name, String text) {
        double value = isDecimal(text.strip()) ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw broken(
                    name,
                    text.contains(",") ? "be a number with a decimal point and no comma" : "be a finite number",
                    text);
        }
        return value;
    }

    static long whole(String name, String text, long min, long max) {
        if (!isDecimal(text.strip())) {
            throw broken(name, "be a whole number, such as 12 or 1e6", text);
        }
        BigDecimal value = new BigDecimal(text.strip());
        if (value.stripTrailingZeros().scale() > 0) {
            throw broken(name, "be a whole number", text);
        }
        if (text.strip().matches("[1-9]\\d{0,2}\\.000")) {
            throw broken(name, "be written without a point, which some read as a thousands separator", text);
        }
        if (value.compareTo(BigDecimal.valueOf(min)) < 0) {
            throw broken(name, "be at least " + min, text);
        }
        if (value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw broken(name, "be at most " + max, text);
        }
        return value.longValueExact();
    }

    static Path path(Spec spec, String name) {
        String text = single(spec, name);
        try {
            return spec.origin().folder().resolve(text);
        } catch (InvalidPathException e) {
            throw broken(name, "be a path that this system and its locale allow", text);
        }
    }

    static Spec nested(Spec spec, String name) {
        Spec nested =
                Spec.parse(single(spec, name), new Origin("", spec.origin().folder()));
        for (Map.Entry<String, List<String>> option : spec.values().entrySet()) {
            if (option.getKey().startsWith(name + ".")) {
                nested = nested.with(option.getKey().substring(name.length() + 1), option.getValue());
            }
        }
        return new Spec(nested.name(), nested.values(), spec.origin());
    }

    static Map<String, List<String>> table(Spec spec, String name) {
        if (spec.values().containsKey(name)) {
            throw broken(
                    name, "be a table of keys, as in " + name + ".KEY=VALUE", String.join(", ", texts(spec, name)));
        }
        Map<String, List<String>> table = new LinkedHashMap<>();
        spec.values().forEach((key, texts) -> {
            if (key.startsWith(name + ".")) {
                table.put(key.substring(name.length() + 1), texts);
            }
        });
        return Collections.unmodifiableMap(table);
    }

    private static boolean isDecimal(String text) {
        return text.length() <= LONGEST_NUMBER && DECIMAL.matcher(text).matches();
    }
}
