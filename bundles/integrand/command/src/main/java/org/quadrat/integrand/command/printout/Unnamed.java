package org.quadrat.integrand.command.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;

/** The numbers of a printout that stand on lines of their own. They are the outputs in order, if there are as many. */
final class Unnamed {
    private static final Pattern DECIMAL = Pattern.compile("(?<![\\w.])\\d*+\\.\\d++(?!\\.\\d)");

    record Value(String word, Line line) {}

    private final List<String> outputs;
    private final List<Value> all = new ArrayList<>();

    /** Those outside brackets, on lines where every word is a number. */
    private final List<Value> bare = new ArrayList<>();

    /** The lines of text that stand above the numbers. */
    private final List<Line> captions = new ArrayList<>();

    private Optional<Line> passedOver = Optional.empty();

    /** The last line of text that has a number with decimals, if no value has come since. */
    private Optional<Line> laterText = Optional.empty();

    private boolean hasBanner;
    private Optional<Line> asterisks = Optional.empty();

    Unnamed(List<String> outputs) {
        this.outputs = outputs;
    }

    void add(Vectors.Row row, List<Line> above) {
        if (row.words().isEmpty()) {
            return;
        }
        if (row.words().stream().noneMatch(word -> word.chars().anyMatch(Character::isLetterOrDigit))) {
            // Asterisks before any number draw a banner, and so will the later ones.
            asterisks = Optional.of(row.line());
            hasBanner |= all.isEmpty();
            if (hasBanner) {
                return;
            }
        }
        if (bare.size() < outputs.size() && captions.size() < 2 * outputs.size()) {
            captions.addAll(above);
        }
        laterText = Optional.empty();
        for (String word : row.words()) {
            if (all.size() <= outputs.size()) {
                all.add(new Value(word, row.line()));
            }
            if (row.bare() && bare.size() <= outputs.size()) {
                bare.add(new Value(word, row.line()));
            }
        }
        if (!row.bare() && (!bare.isEmpty() || row.words().stream().allMatch(Numbers::isNumber))) {
            passedOver = Optional.of(row.line());
        }
    }

    /** Takes note of a line of text. One such as "Converged to 10.5" may replace the numbers before it. */
    void addText(Line line) {
        if (values().isPresent() && DECIMAL.matcher(line.text()).find()) {
            laterText = Optional.of(line);
        }
    }

    /** Forgets all numbers, so that only those after this point count. */
    void clear() {
        all.clear();
        bare.clear();
    }

    /** Returns a value for each output, if there are just as many. */
    Optional<List<Value>> values() {
        return all.size() == outputs.size()
                ? Optional.of(all)
                : Optional.of(bare).filter(values -> values.size() == outputs.size());
    }

    /** Returns whether one of the values stands in a line. */
    boolean holds(Line line) {
        return all.stream().anyMatch(value -> value.line().equals(line));
    }

    /** Warns if other values were left out, or if the text above the numbers names the outputs in another order. */
    void check(Doubts doubts) {
        passedOver
                .filter(any -> all.size() != outputs.size())
                .or(() -> laterText.filter(line -> !repeatsValue(line)))
                .ifPresent(line -> doubts.add(
                        "unnamed",
                        Note.warning("The outputs were taken from the lines of plain numbers, and what stands in "
                                + line.shown() + ", was passed over. " + Printout.REMEDY)));
        checkOrder(doubts);
    }

    private boolean repeatsValue(Line line) {
        return Numbers.within(line.text()).stream()
                .anyMatch(number -> all.stream().anyMatch(value -> Numbers.agree(value.word(), number.group())));
    }

    private void checkOrder(Doubts doubts) {
        long previous = -1;
        for (String output : captions.isEmpty() || outputs.size() == 1 ? List.<String>of() : outputs) {
            Pattern name = Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(output) + "(?![\\p{L}\\d])");
            long place = -1;
            for (Line caption : captions) {
                for (MatchResult found : name.matcher(caption.text()).results().toList()) {
                    place = caption.number() * Lines.LONGEST + found.start();
                }
            }
            if (place >= 0 && place < previous) {
                doubts.add(
                        "order",
                        Note.warning("The numbers were taken in the order " + Wording.list(outputs)
                                + ", but the text above them, from "
                                + captions.get(0).shown()
                                + ", names the outputs in another order. List the outputs in the program's order. "
                                + Printout.REMEDY));
            }
            previous = Math.max(previous, place);
        }
    }

    /** Completes "the program gave ..." for numbers that do not match the outputs. */
    String mismatch() {
        return (all.size() > outputs.size() ? "more numbers than" : Wording.count(all.size(), "number") + " for")
                + " the " + Wording.count(outputs.size(), "output") + " " + Wording.list(outputs)
                + (all.isEmpty()
                        ? ""
                        : ", up to " + all.get(all.size() - 1).line().shown())
                + asterisks
                        .map(line -> ", and asterisks, which may stand for a number, in " + line.shown())
                        .orElse("");
    }
}
