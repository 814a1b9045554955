package org.quadrat.integrand.command.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.integrand.command.printout.Sighting.Form;

/** Finds {@code name = value} in a line, and the other places where a name stands near a number. */
final class Labels {
    /** This much of the text before a name is looked at, so that a line of many names takes linear time. */
    private static final int CONTEXT = 80;

    /** After the name come a closing quote or a unit, if any, and the sign. */
    private static final Pattern SIGN = Pattern.compile("([\"']|\\s*+[(\\[][^()\\[\\]]{1,30}[)\\]])?\\s*+([=:])\\s*+");

    /** What R and NumPy put before a single number, as in {@code [1] 2} and {@code array([2.])}. */
    private static final Pattern OPENING =
            Pattern.compile("\\[1]\\s++(?=\\S)|(?:[A-Za-z][\\w.]*+\\(|[\\[(\"']\\s*+){0,4}");

    /** Digits after a blank or a comma belong to the word, which is then no number: 1,5 and 1 500 are not 1. */
    private static final Pattern WORD = Pattern.compile(
            "(?:[^\\s,;)\\]}\"']++|[,'](?=\\d)|\\s++(?=(?:[eEdD][+-])?\\d))*+(?:\\s*+[+-]\\s*+[\\d.]++(?:e[+-]?\\d+)?(?:[ij]|im)\\b)?");

    private static final Pattern CLOSING = Pattern.compile("\\s*+(?:[\\])\"']|,\\s*+(?:\\)|dtype))");

    /** An operator and another number follow the value, as in {@code 2 * 10^3} or {@code 1 -> 5}. */
    private static final Pattern GOES_ON = Pattern.compile(
            "\\s*+(?:->|=>|[-+*/^x×→=,;])\\s*+([+-]?\\.?\\d[\\d.]*+(?:[eEdD][+-]?\\d++)?)(?!\\s*+\\p{L})");

    private static final Pattern AFTER_VALUE = Pattern.compile("(?:[,;]\\s*|\\d\\s+)$");
    private static final Pattern AFTER_PHRASE = Pattern.compile("^\\P{L}*$|(?:[:|\\]>!]|\\.\\s)[\\s\"'(]*$");
    private static final Pattern DIGITS = Pattern.compile("[+-]?\\d[\\d.]*+(?:[eEdD][+-]?\\d++)?|\\s++");
    private static final Pattern END_OF_CLAUSE = Pattern.compile("[,;]\\s");

    private final Names names;
    private final Consumer<Sighting> found;

    Labels(Names names, Consumer<Sighting> found) {
        this.names = names;
        this.found = found;
    }

    /**
     * Reports the sightings in a line.
     *
     * @return the sightings that have no value yet, since it may stand on the next lines, as MATLAB prints it
     */
    List<Sighting> read(Line line, List<MatchResult> mentions) {
        List<Sighting> open = new ArrayList<>();
        for (int i = 0; i < mentions.size(); i++) {
            MatchResult name = mentions.get(i);
            Matcher sign = at(SIGN, line, name.end());
            Sighting sighting = sign.lookingAt()
                    ? labelled(line, name, sign)
                    : mentioned(
                            line,
                            name,
                            i + 1 < mentions.size()
                                    ? mentions.get(i + 1).start()
                                    : line.text().length());
            if (sighting.words().isEmpty()) {
                open.add(sighting);
            } else {
                found.accept(sighting);
            }
            if (sighting.isClear() && !sighting.words().isEmpty()) {
                reportSequel(sighting, name, sign.end());
            }
        }
        return open;
    }

    private Sighting labelled(Line line, MatchResult name, Matcher sign) {
        String text = line.text();
        String before = text.substring(Math.max(0, name.start() - CONTEXT), name.start());
        Form form = form(before, name, sign);
        // Nothing tells which object of some JSON a quoted name belongs to, so no two of them count as the same.
        boolean quoted = sign.group(1) != null && sign.group(1).length() == 1;
        String context = form == Form.PLAIN
                ? ""
                : quoted
                        ? line.number() + ":" + name.start()
                        : DIGITS.matcher(before).replaceAll("")
                                + text.substring(name.start(), sign.start(2)).strip();
        if (sign.end() == text.length() || at(Vectors.SCALE, line, sign.end()).matches()) {
            return new Sighting(names.output(name), form, context, List.of(), line, () -> anchor(text));
        }
        Matcher opening = at(OPENING, line, sign.end());
        int start = opening.lookingAt() ? opening.end() : sign.end();
        Matcher word = at(WORD, line, start);
        int end = word.lookingAt() ? word.end() : start;
        boolean isList = start > sign.end()
                && !opening.group().startsWith("[1] ")
                && !at(CLOSING, line, end).lookingAt();
        String value = isList
                ? text.substring(sign.end(), Math.min(text.length(), end + CONTEXT))
                : withoutFullStop(text.substring(start, end));
        if (form != Form.PLAIN
                && !Numbers.isValue(value)
                && Numbers.within(value).isEmpty()) {
            if (sign.group(2).equals(":")) {
                return mentioned(line, name, Math.min(text.length(), end + CONTEXT));
            }
            form = Form.UNREAD;
        }
        return new Sighting(names.output(name), form, context, List.of(value), line, pattern(line, name, start));
    }

    private Form form(String before, MatchResult name, Matcher sign) {
        if (!names.isOutput(name.group())) {
            return Form.UNREAD;
        }
        if (sign.group(1) != null) {
            return Form.QUALIFIED;
        }
        if (before.isEmpty() || AFTER_VALUE.matcher(before).find()) {
            return Form.PLAIN;
        }
        return AFTER_PHRASE.matcher(before).find() ? Form.CLEAR : Form.QUALIFIED;
    }

    private static String withoutFullStop(String word) {
        String shorter = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
        return !Numbers.isNumber(word) && Numbers.isNumber(shorter) ? shorter : word;
    }

    /** Reports the number that follows a value after an operator, since the value may then be only a part. */
    private void reportSequel(Sighting sighting, MatchResult name, int valueStart) {
        Line line = sighting.line();
        Matcher sequel = at(GOES_ON, line, valueStart + sighting.word().length());
        if (sequel.lookingAt()) {
            found.accept(new Sighting(
                    sighting.output(),
                    Form.UNREAD,
                    "",
                    List.of(sequel.group(1)),
                    line,
                    pattern(line, name, sequel.start(1))));
        }
    }

    /** Returns the numbers near a name that has no sign after it. A line of just a name and a number is read. */
    private Sighting mentioned(Line line, MatchResult name, int limit) {
        String text = line.text();
        Matcher clause = END_OF_CLAUSE.matcher(text).region(Math.min(name.end() + 1, limit), limit);
        String after = text.substring(name.end(), clause.find() ? clause.start() : limit);
        List<MatchResult> numbers = Numbers.within(after);
        String output = names.output(name);
        if (numbers.isEmpty()) {
            String before = name.start() < CONTEXT
                    ? text.substring(0, name.start()).replace('=', ' ').strip()
                    : "";
            return Numbers.isNumber(before)
                    ? new Sighting(output, Form.UNREAD, "", List.of(before), line, () -> fieldBefore(name))
                    : new Sighting(output, Form.UNREAD, "", List.of(), line, () -> anchor(text));
        }
        MatchResult last = numbers.get(numbers.size() - 1);
        boolean isPair = name.start() == 0
                && names.isOutput(name.group())
                && name.end() + last.end() == text.length()
                && after.substring(0, last.start()).matches("[\\s,;]+");
        return new Sighting(
                output,
                isPair ? Form.QUALIFIED : Form.UNREAD,
                "",
                numbers.stream().map(MatchResult::group).toList(),
                line,
                pattern(line, name, name.end() + last.start()));
    }

    private static String fieldBefore(MatchResult name) {
        return "pattern = '^\\s*(\\S+)[\\s=]+" + Pattern.quote(name.group()) + "'";
    }

    private static String anchor(String text) {
        return Advice.key("anchor", text) + ", line = 1";
    }

    private static Supplier<String> pattern(Line line, MatchResult name, int valueStart) {
        return () -> Advice.pattern(line.text(), name.start(), name.end(), valueStart);
    }

    private static Matcher at(Pattern pattern, Line line, int start) {
        return pattern.matcher(line.text())
                .region(Math.min(start, line.text().length()), line.text().length());
    }
}
