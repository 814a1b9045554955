package org.quadrat.lib.formula;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** A formula's text, one token at a time, and errors that point into it. */
final class Tokens {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    private static final Pattern TOKEN = Pattern.compile(
            "(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)|(?<name>[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*)|\\*\\*|[<>=!]=|[-+*/^<>(),\\[\\]]");
    private static final Map<Character, String> HINTS = Map.of(
            '=',
            "write == to compare",
            '&',
            "write and",
            '|',
            "write or, or abs(...)",
            '!',
            "write not",
            '%',
            "write mod(a, b)",
            '−',
            "write the plain minus sign -",
            '–',
            "write the plain minus sign -",
            '×',
            "write *",
            '²',
            "write ^2",
            ';',
            "separate arguments with commas");
    private static final int EXCERPT = 40;

    private final String formula;
    private final Matcher matcher;
    private Kind kind = Kind.END;
    private int start;
    private int end;

    Tokens(String formula) {
        this.formula = formula;
        matcher = TOKEN.matcher(formula);
        advance();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return formula.substring(start, end);
    }

    int position() {
        return start;
    }

    /** Moves on, and returns the token that was current. */
    String advance() {
        String current = text();
        start = end;
        while (start < formula.length()
                && (Character.isWhitespace(formula.charAt(start)) || Character.isSpaceChar(formula.charAt(start)))) {
            start++;
        }
        end = start;
        if (start == formula.length()) {
            kind = Kind.END;
        } else if (matcher.region(start, formula.length()).lookingAt()) {
            end = matcher.end();
            kind = matcher.start("number") >= 0 ? Kind.NUMBER : matcher.start("name") >= 0 ? Kind.NAME : Kind.SYMBOL;
        } else {
            String hint = HINTS.get(formula.charAt(start));
            throw error(
                    start,
                    Wording.quote(Character.toString(formula.codePointAt(start))) + " has no meaning in a formula"
                            + (hint == null ? "" : "; " + hint));
        }
        return current;
    }

    /** Moves on if the current token is this one. */
    boolean accept(String token) {
        boolean found = end - start == token.length() && formula.startsWith(token, start);
        if (found) {
            advance();
        }
        return found;
    }

    /** The error for a token that is not what should come here. */
    InvalidInputException expected(String what) {
        String found = kind == Kind.END ? "the formula ends" : "found " + Wording.quote(text());
        boolean decimalComma = text().equals(",")
                && start > 0
                && end < formula.length()
                && Character.isDigit(formula.charAt(start - 1))
                && Character.isDigit(formula.charAt(end));
        return error(
                start,
                "expected " + what + ", but " + found
                        + (decimalComma ? "; write a decimal point, not a decimal comma" : ""));
    }

    InvalidInputException error(int position, String message) {
        int from = Math.max(0, position - EXCERPT);
        String excerpt = formula.substring(from, Math.min(formula.length(), position + EXCERPT))
                .replaceAll("\\p{Cntrl}", " ");
        return new InvalidInputException("column " + (position + 1) + " of the formula: " + message + "\n    " + excerpt
                + "\n    " + " ".repeat(position - from) + "^");
    }
}
