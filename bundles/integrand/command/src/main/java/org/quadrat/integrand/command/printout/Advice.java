package org.quadrat.integrand.command.printout;

import java.util.regex.Pattern;

/** Writes the lines of {@code [model.find]} that messages suggest. */
final class Advice {
    private static final int LONGEST_CONTEXT = 60;

    /** A number, a run of blanks, or a character that has a meaning in a regular expression. */
    private static final Pattern VARYING =
            Pattern.compile("([+-]?\\d[\\d.]*(?:[eEdD][+-]?\\d+)?)|(\\s+)|([\\\\^$.|?*+()\\[\\]{}])|(['\\p{Cc}])");

    private Advice() {}

    /** Returns the line for an output with these keys. */
    static String entry(String output, String keys) {
        return (output.matches("[\\w-]+") ? output : quoted(output)) + " = { " + keys + " }";
    }

    /** Returns a key with a text as its value. */
    static String key(String name, String text) {
        return name + " = " + quoted(text);
    }

    /**
     * Returns the key of a pattern for the value that starts at an index of a line.
     *
     * @param nameStart where the output's name starts in the line. Digits in the name must match; others may vary
     */
    static String pattern(String line, int nameStart, int nameEnd, int valueStart) {
        String before = line.substring(0, valueStart);
        boolean standsAlone = Numbers.isValue(line.substring(valueStart).split("\\s", 2)[0]);
        int from = Math.max(0, nameStart - LONGEST_CONTEXT);
        return "pattern = '" + (from == 0 ? "^\\s*" : "") + expression(before.substring(from, nameStart), true)
                + expression(before.substring(nameStart, nameEnd), false)
                + expression(before.substring(nameEnd), true)
                + (standsAlone ? "(\\S+)'" : "([^\\s,;\"<)}\\]]+)'");
    }

    private static String expression(String text, boolean numbersVary) {
        return VARYING.matcher(text).replaceAll(match -> {
            if (match.group(1) != null) {
                return numbersVary ? "[-+.\\\\deEdD]+" : "$1";
            }
            return match.group(2) != null ? "\\\\s*" : match.group(3) != null ? "\\\\$3" : ".";
        });
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
