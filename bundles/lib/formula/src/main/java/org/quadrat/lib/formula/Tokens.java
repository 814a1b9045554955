package org.quadrat.lib.formula;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** A formula's text, one token at a time, and errors that point into it. */
final class Tokens {
    enum Kind {
        NUMBER,
        NAME,
        QUOTED_NAME,
        TEXT,
        SYMBOL,
        END
    }

    /** A name may hold dots, as in R, but "and.5" is an operator and a number. */
    static final String PLAIN_NAME = "(?:and|or|not)(?=\\.\\d)|[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.]*";

    private static final Pattern TOKEN = Pattern.compile(
            "(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)|(?<name>" + PLAIN_NAME
                    + ")|(?<quoted>(?:`[^`]*+`)++)|(?<text>(?:'[^']*+')++|(?:\"[^\"]*+\")++)|\\*\\*|[<>=!]=|[-+*/^<>(),\\[\\]]");
    private static final Map<Character, String> HINTS = Map.ofEntries(
            Map.entry('=', "write == to compare"),
            Map.entry('&', "write and"),
            Map.entry('|', "write or, or abs(...)"),
            Map.entry('!', "write not"),
            Map.entry('%', "write mod(a, b)"),
            Map.entry('−', "write the plain minus sign -"),
            Map.entry('–', "write the plain minus sign -"),
            Map.entry('×', "write *"),
            Map.entry('²', "write ^2"),
            Map.entry(';', "separate arguments with commas"),
            Map.entry('\'', "close the quotes around a label, or put a name between backticks"),
            Map.entry('"', "close the quotes around a label, or put a name between backticks"));
    private static final int EXCERPT = 40;

    private final String formula;
    private final Set<String> names;
    private final Matcher matcher;
    private Kind kind = Kind.END;
    private int start;
    private int end;
    private int previousEnd;

    /** The names are those that the formula may use. They serve only to explain errors. */
    Tokens(String formula, Set<String> names) {
        this.formula = formula;
        this.names = names;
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

    /** Returns the text from a position to the end of the last token that was passed, on one line. */
    String since(int position) {
        return formula.substring(position, previousEnd).replace('\n', ' ');
    }

    /** Moves on, and returns the token that was current. */
    String advance() {
        String current = text();
        previousEnd = end;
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
            kind = matcher.start("number") >= 0
                    ? Kind.NUMBER
                    : matcher.start("name") >= 0
                            ? Kind.NAME
                            : matcher.start("quoted") >= 0
                                    ? Kind.QUOTED_NAME
                                    : matcher.start("text") >= 0 ? Kind.TEXT : Kind.SYMBOL;
        } else if (formula.charAt(start) == '`') {
            throw error(start, "this backtick is not closed; write another at the end of the name");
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

    /** Returns the error at a position. If a name that needs backticks stands there without them, it says that. */
    InvalidInputException error(int position, String message) {
        return Names.unquotedAt(formula, position, names)
                .map(name -> pointing(
                        formula.lastIndexOf(name, position),
                        "the name " + Wording.quote(name) + " needs backticks; write " + Names.quoted(name)))
                .orElseGet(() -> pointing(position, message));
    }

    private InvalidInputException pointing(int position, String message) {
        int from = Math.max(0, position - EXCERPT);
        String excerpt = formula.substring(from, Math.min(formula.length(), position + EXCERPT))
                .replaceAll("\\p{Cntrl}", " ");
        return new InvalidInputException("column " + (position + 1) + " of the formula: " + message + "\n    " + excerpt
                + "\n    " + " ".repeat(position - from) + "^");
    }
}
