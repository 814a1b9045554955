package org.quadrat.integrand.command;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/**
 * Fills in <code>${name}</code>, in one pass, so that nothing filled in is read again. <code>$${</code> stands for
 * <code>${</code>.
 */
final class Placeholders {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\$?)\\{([^{}\\r\\n]*)}");

    private Placeholders() {}

    /** The names in a text, each of which must be known. */
    static Set<String> in(String text, Set<String> known) {
        Set<String> names = PLACEHOLDER
                .matcher(text)
                .results()
                .filter(match -> match.group(1).isEmpty())
                .map(match -> match.group(2).strip())
                .collect(Collectors.toCollection(TreeSet::new));
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        Wording.unknown("placeholder", name, known) + "\nTo pass ${...} on as it is, write $${...}.");
            }
        }
        return names;
    }

    static String fill(String text, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1).isEmpty()
                                ? values.getOrDefault(match.group(2).strip(), match.group())
                                : match.group().substring(1)));
    }

    /** With every digit, in any locale. */
    static String number(double value) {
        return Wording.number(value).replace('E', 'e');
    }
}
