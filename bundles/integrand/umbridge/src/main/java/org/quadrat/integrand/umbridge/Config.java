package org.quadrat.integrand.umbridge;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a study's {@code config} as JSON. A dotted key is a nested object, and several values are an array. */
final class Config {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    private Config() {}

    static String json(Map<String, List<String>> table) {
        Map<String, Map<String, List<String>>> members = new TreeMap<>();
        table.forEach((key, texts) -> {
            String[] parts = key.split("\\.", 2);
            members.computeIfAbsent(parts[0], name -> new TreeMap<>()).put(parts.length > 1 ? parts[1] : "", texts);
        });
        return members.entrySet().stream()
                .map(member -> quoted(member.getKey()) + ":"
                        + Optional.ofNullable(member.getValue().get(""))
                                .map(Config::value)
                                .orElseGet(() -> json(member.getValue())))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String value(List<String> texts) {
        String items = texts.stream()
                .map(text -> isNumber(text) || text.matches("true|false|\\[.*]") ? text : quoted(text))
                .collect(Collectors.joining(","));
        return texts.size() == 1 ? items : "[" + items + "]";
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
