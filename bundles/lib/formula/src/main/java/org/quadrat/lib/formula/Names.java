package org.quadrat.lib.formula;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadrat.api.Wording;

/** Says how names are written in a formula. Any name may stand between backticks, and a backtick in it is doubled. */
final class Names {
    static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    /** The name of one value of a sample, such as x[2]. */
    static final Pattern ELEMENT = Pattern.compile("(.+)\\[(\\d{1,9})]");

    private static final Pattern PLAIN = Pattern.compile(Tokens.PLAIN_NAME);

    private Names() {}

    static String quoted(String name) {
        return '`' + name.replace("`", "``") + '`';
    }

    static String unquoted(String token) {
        return token.substring(1, token.length() - 1).replace("``", "`");
    }

    static boolean needsQuotes(String name) {
        return KEYWORDS.contains(name) || !PLAIN.matcher(name).matches();
    }

    /** Returns the longest name that needs backticks and covers a position of the formula without them. */
    static Optional<String> unquotedAt(String formula, int position, Set<String> names) {
        return names.stream()
                .filter(name -> {
                    int start = formula.lastIndexOf(name, position);
                    return start >= 0 && position < start + name.length() && !formula.startsWith("`", start - 1);
                })
                .filter(Names::needsQuotes)
                .max(Comparator.comparingInt(String::length));
    }

    /** Returns the complaint about an unknown name, and shows how to write a suggested name that needs backticks. */
    static String unknown(String name, Set<String> names) {
        String complaint = Wording.unknown("name", name, names);
        String suggestions = complaint.substring(complaint.indexOf("\"; ") + 1);
        return complaint
                + names.stream()
                        .filter(known -> needsQuotes(known) && suggestions.contains(known))
                        .findFirst()
                        .map(known -> " (write " + quoted(known) + ", with the backticks)")
                        .orElse("");
    }
}
