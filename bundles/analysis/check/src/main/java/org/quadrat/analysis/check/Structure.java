package org.quadrat.analysis.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.array.Levels;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.lib.strata.Balance;

/** The Latin property and the strength of a design, by counting. */
final class Structure {
    /** The most symbols that are looked at to confirm one strength. */
    private static final double EFFORT = 5e9;

    private record Finding(List<Integer> levels, int strength, Optional<String> violation, boolean complete) {}

    private final List<String> names;
    private final List<Axis> axes;
    private final boolean latin;
    private final Finding finding;

    Structure(List<String> names, List<Axis> axes, Optional<int[]> levels, List<Note> notes) {
        this.names = names;
        this.axes = axes;
        int runs = axes.get(0).unit().length;
        int[] finest = IntStream.range(0, axes.size()).map(j -> runs).toArray();
        Optional<Balance.Violation> notLatin = balance(finest).violation(1);
        latin = notLatin.isEmpty();
        finding = levels.map(this::count).orElseGet(() -> search(runs));
        if (!finding.complete()) {
            notes.add(Note.warning("The strength may be higher: there are too many tuples to count."));
        }
        notLatin.filter(violation ->
                        axes.stream().anyMatch(axis -> axis.levels().isEmpty()))
                .ifPresent(violation -> notes.add(
                        Note.info("It is not Latin: of " + runs + " intervals, " + violation.describe(names) + ".")));
        if (latin && strength() > 1) {
            notes.add(Note.info(
                    "It is a U-design in Tang's sense: a Latin hypercube that is an orthogonal array on the levels "
                            + levels() + "."));
        }
    }

    /** The most levels that have strength 2 or more, or else the columns' own. */
    private Finding search(int runs) {
        Finding own = count(levelsOr(runs));
        if (axes.size() == 1 || axes.stream().allMatch(axis -> axis.levels().isPresent())) {
            return own;
        }
        Optional<String> violation = Optional.empty();
        for (int s = (int) Math.sqrt(runs); s >= 2; s--) {
            if (runs % (s * s) == 0) {
                Finding coarse = count(levelsOr(s));
                if (coarse.strength() > 1) {
                    return coarse;
                }
                violation = violation.or(coarse::violation);
            }
        }
        return new Finding(
                own.levels(),
                own.strength(),
                own.strength() == 0 ? own.violation() : violation.or(own::violation),
                own.complete());
    }

    private int[] levelsOr(int count) {
        return axes.stream().mapToInt(axis -> axis.levels().orElse(count)).toArray();
    }

    private Balance balance(int[] levels) {
        return new Balance(
                IntStream.range(0, levels.length)
                        .mapToObj(j -> axes.get(j).strata(levels[j]))
                        .toArray(int[][]::new),
                levels);
    }

    private Finding count(int[] levels) {
        Balance balance = balance(levels);
        for (int strength = 1; strength <= levels.length; strength++) {
            // A violation usually shows in the first few columns, however many there are.
            int[] first = Arrays.copyOf(levels, Math.min(levels.length, strength + 4));
            boolean affordable = balance.cost(strength) <= EFFORT;
            Optional<Balance.Violation> violation = (affordable ? balance : balance(first)).violation(strength);
            if (violation.isPresent() || !affordable) {
                String at = "strength " + strength + " on the levels " + Levels.of(levels) + ": ";
                return new Finding(
                        IntStream.of(levels).boxed().toList(),
                        strength - 1,
                        violation.map(each -> at + each.describe(names)),
                        violation.isPresent());
            }
        }
        return new Finding(IntStream.of(levels).boxed().toList(), levels.length, Optional.empty(), true);
    }

    boolean isLatin() {
        return latin;
    }

    int strength() {
        return finding.strength();
    }

    Levels levels() {
        return Levels.of(finding.levels().stream().mapToInt(count -> count).toArray());
    }

    /** The strata that were counted, whatever their strength. */
    Set<Guarantee> guarantees() {
        Guarantee strata = new Guarantee.Strata(
                strength(), finding.levels().stream().map(Long::valueOf).toList());
        return latin ? Set.of(Guarantee.LATIN, strata) : Set.of(strata);
    }

    /** What stands against the next strength. */
    Optional<String> violation() {
        return finding.violation();
    }
}
