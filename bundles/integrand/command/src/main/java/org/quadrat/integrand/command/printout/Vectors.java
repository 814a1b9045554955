package org.quadrat.integrand.command.printout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.Note;

/** Reads the lines that hold nothing but numbers, alone or as R, NumPy, MATLAB and Octave print a vector. */
final class Vectors {
    /** MATLAB and Octave print a common factor above a vector. It is a power of ten, and old releases spell it out. */
    static final Pattern SCALE = Pattern.compile(
            "(?=.*\\*$|Common)(?:Common scale factor is\\s+)?((?:10{0,20}(?:\\.0*)?|0\\.0{0,20}10*)(?:[eE][+-]?\\d{1,3})?)\\s*\\*?");

    private static final Pattern SCALE_LINE = Pattern.compile("(?:[\\w.]+\\s*=\\s*)?" + SCALE.pattern());
    /** These headings number the columns of a matrix, or the items of a list in R. */
    private static final Pattern COLUMNS =
            Pattern.compile("Columns? \\d+(?: (?:through|and|to) \\d+)?:?|(?:\\[,\\d+]\\s*+)++|\\[\\[\\d+]]");

    private static final Pattern PREFIX = Pattern.compile("\\[\\d+,?]\\s++(?=\\S)|ans\\s*=\\s*(?=\\S)");
    private static final Pattern WRAPPING =
            Pattern.compile("\\b(?:np\\.)?(?:array|matrix|tensor|float\\d\\d|int\\d\\d)\\(|dtype=\\w+|[\\[\\]()\"]");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]+");

    /** Numbers that have run together in fixed fields, or the dots by which NumPy leaves out a part of a vector. */
    private static final Pattern GARBLED = Pattern.compile("(?=.*[.*])[-+.*\\d][-+.*\\deEdD]*+");

    private static final Pattern FEW_DIGITS = Pattern.compile("[+-]?0\\.0*\\d{1,2}");
    private static final String FIRST_CHARACTERS = "0123456789+-.[](*nNiIamt";

    /**
     * The values in one line.
     *
     * @param bare whether they are all numbers, and no brackets or index stand around them
     */
    record Row(List<String> words, boolean bare, Line line) {}

    private Optional<BigDecimal> scale = Optional.empty();

    /** The length of the rows that the scale factor applies to; 0 before the first, and -1 after the last. */
    private int scaledLength;

    private int openBrackets;
    private Optional<Line> coarse = Optional.empty();

    /** Returns whether a line is part of a vector's layout, such as a scale factor, and holds none of its values. */
    boolean isLayout(Line line) {
        String text = line.text();
        if (text.isEmpty()) {
            scaledLength = scaledLength == 0 ? 0 : -1;
            return true;
        }
        if (text.endsWith("*") || text.startsWith("Common")) {
            Matcher factor = SCALE_LINE.matcher(text);
            if (factor.matches()) {
                scale = Optional.of(new BigDecimal(factor.group(1)));
                scaledLength = 0;
                return !text.contains("=");
            }
        }
        if ((text.startsWith("Column") || text.startsWith("["))
                && COLUMNS.matcher(text).matches()) {
            scaledLength = 0;
            return true;
        }
        return false;
    }

    /** Returns the values of a line, unless it holds anything else. */
    Optional<Row> row(Line line) {
        Optional<Row> row = FIRST_CHARACTERS.indexOf(line.text().charAt(0)) < 0 ? Optional.empty() : parse(line);
        if (row.isEmpty()) {
            openBrackets = 0;
            if (scale.isPresent() && !SCALE_LINE.matcher(line.text()).matches()) {
                scale = Optional.empty();
            }
        }
        return row;
    }

    private Optional<Row> parse(Line line) {
        String text = line.text();
        Matcher prefix = PREFIX.matcher(text);
        String values = prefix.lookingAt() ? text.substring(prefix.end()) : text;
        // Most lines of a long log have nothing around their numbers, and this test is much quicker than the pattern.
        boolean isWrapped = values.chars().anyMatch(c -> "[]()\"=".indexOf(c) >= 0);
        String unwrapped = isWrapped ? WRAPPING.matcher(values).replaceAll(" ") : values;
        List<String> words = new ArrayList<>();
        boolean bare = unwrapped.equals(text) && openBrackets == 0;
        for (String word : SEPARATORS.split(unwrapped, -1)) {
            if (Numbers.isNumber(word)) {
                words.add(word);
            } else if (Numbers.isValue(word) || GARBLED.matcher(word).matches()) {
                words.add(word);
                bare = false;
            } else if (!word.isEmpty()) {
                return Optional.empty();
            }
        }
        if (words.stream().allMatch(word -> word.length() == 1 ? !Numbers.isNumber(word) : word.startsWith(".."))
                && !words.isEmpty()
                && openBrackets == 0) {
            return Optional.empty();
        }
        openBrackets = Math.max(0, openBrackets + count(values, '[') - count(values, ']'));
        return Optional.of(new Row(scaled(words, line), bare, line));
    }

    private static int count(String text, char sought) {
        return (int) text.chars().filter(c -> c == sought).count();
    }

    /** Applies the scale factor. The rows of one matrix follow each other directly, and are equally long. */
    private List<String> scaled(List<String> words, Line line) {
        if (scaledLength != 0 && scaledLength != line.raw().length()) {
            scale = Optional.empty();
        }
        if (scale.isEmpty()) {
            return words;
        }
        scaledLength = line.raw().length();
        if (words.stream().anyMatch(word -> FEW_DIGITS.matcher(word).matches())) {
            coarse = Optional.of(line);
        }
        BigDecimal factor = scale.get();
        return words.stream()
                .map(word -> Double.isFinite(Numbers.parse(word).orElse(Double.NaN))
                        ? BigDecimal.valueOf(Numbers.parse(word).orElseThrow())
                                .multiply(factor)
                                .toString()
                        : word)
                .toList();
    }

    /** Returns whether the last vector lacks its closing bracket. */
    boolean isOpen() {
        return openBrackets > 0;
    }

    /** Returns a warning if the scale factor has left a value on this line with fewer than three digits. */
    Optional<Note> lostDigits(Line line) {
        return coarse.filter(line::equals)
                .map(
                        any -> Note.warning(
                                "Under its common scale factor, a value in " + line.shown()
                                        + ", has fewer than three significant digits. Print the outputs with fprintf, or after format long."));
    }
}
