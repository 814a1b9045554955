package org.quadrat.integrand.command.printout;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.quadrat.api.Wording;
import org.quadrat.lib.process.RunFailure;

/** Reads numbers as programs print them. */
public final class Numbers {
    /** Fortran writes D or Q for E, and leaves the letter out when the exponent has three digits. */
    private static final String FINITE =
            "[+-]?+(?:\\d*+\\.\\d++[+-]\\d{3}(?![\\d.])|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[edq][+-]?\\d++)?)";

    private static final String NOT_FINITE = "[+-]?(?:nan(?:\\(\\w*\\))?|inf(?:inity)?)";

    /** These stand where a program had no number to print. Fortran fills a field that is too narrow with asterisks. */
    private static final String MISSING = "\\*{2,}+|na|null|none|undefined";

    private static final Pattern NUMBER = Pattern.compile("(?i)" + FINITE + "|" + NOT_FINITE);
    private static final Pattern VALUE = Pattern.compile("(?i)" + FINITE + "|" + NOT_FINITE + "|" + MISSING);
    private static final Pattern WITHIN_TEXT =
            Pattern.compile("(?i)(?<![\\p{L}\\d_.])(?:" + FINITE + "|(?:" + NOT_FINITE + "|\\*{4,}+)(?!\\p{L}))");
    private static final Pattern EXPONENT_START = Pattern.compile("[dq]|(?<=\\d)(?=[+-])");

    private Numbers() {}

    /** Returns the value of a word that is a number, which may be NaN or infinite. */
    public static OptionalDouble parse(String word) {
        if (!isNumber(word)) {
            return OptionalDouble.empty();
        }
        String text = word.toLowerCase(Locale.ROOT);
        if (text.contains("nan")) {
            return OptionalDouble.of(Double.NaN);
        }
        if (text.contains("inf")) {
            return OptionalDouble.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return OptionalDouble.of(Double.parseDouble(EXPONENT_START.matcher(text).replaceFirst("e")));
    }

    /**
     * Returns the value that a word gives an output.
     *
     * @throws RunFailure if the word is no number
     */
    public static double of(String output, String word) throws RunFailure {
        return parse(word)
                .orElseThrow(() -> new RunFailure("the program gave " + Wording.quote(word) + " for " + output
                        + ", which is no number"
                        + (word.contains("**")
                                ? "; Fortran prints asterisks for a value that is too wide for its format"
                                : word.matches(".*\\d,\\d.*")
                                        ? "; let it print a decimal point, and no commas within a number"
                                        : "")));
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** Returns whether a word is a number, or stands in place of one, as asterisks and NA do. */
    static boolean isValue(String word) {
        return VALUE.matcher(word).matches();
    }

    /** Returns the numbers that stand anywhere in a text, and the runs of asterisks that may stand for one. */
    static List<MatchResult> within(String text) {
        return WITHIN_TEXT.matcher(text).results().toList();
    }

    /** Returns whether two words are the same, or are the same number. */
    static boolean agree(String word, String other) {
        return word.equals(other) || (isNumber(word) && parse(word).equals(parse(other)));
    }
}
