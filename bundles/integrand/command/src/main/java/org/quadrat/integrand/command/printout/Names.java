package org.quadrat.integrand.command.printout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the names of the outputs in lines of text, as whole words and in any case. Immutable. */
final class Names {
    private final List<String> outputs;
    private final Set<String> exact;
    private final Map<String, String> byLowerCase = new HashMap<>();
    private final Pattern anyName;

    Names(List<String> outputs) {
        this.outputs = List.copyOf(outputs);
        exact = Set.copyOf(outputs);
        outputs.forEach(name -> byLowerCase.putIfAbsent(lower(name), name));
        anyName = Pattern.compile(outputs.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?iu)(?<![\\p{L}\\p{N}_])(?:", ")(?![\\p{L}\\p{N}_])")));
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    List<String> outputs() {
        return outputs;
    }

    boolean isOutput(String word) {
        return exact.contains(word);
    }

    /** Returns the output that a found name stands for. */
    String output(MatchResult found) {
        return isOutput(found.group()) ? found.group() : byLowerCase.getOrDefault(lower(found.group()), found.group());
    }

    List<MatchResult> in(String text) {
        // Most lines of a long log name no output, and this test is many times quicker than the pattern.
        String lower = lower(text);
        for (String name : byLowerCase.keySet()) {
            if (lower.contains(name)) {
                return anyName.matcher(text).results().toList();
            }
        }
        return List.of();
    }
}
