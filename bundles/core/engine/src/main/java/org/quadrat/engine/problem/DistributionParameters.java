package org.quadrat.engine.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.lib.formula.Program;

/** The parameters and truncation bounds of one input. Each is a number, or a formula of earlier inputs. */
final class DistributionParameters {
    private final DistributionFamily family;
    private final Options fixed;

    /** The options that vary, and then the bounds that do, in the order of {@link #formulas}. */
    private final List<Option<?>> varying = new ArrayList<>();

    private final List<String> formulas = new ArrayList<>();
    private final List<OptionalDouble> bounds = new ArrayList<>();

    DistributionParameters(DistributionFamily family, Spec spec, Program known) {
        this.family = family;
        Spec plain = spec.without(Input.TRUNCATE);
        for (Option<?> option : family.options()) {
            List<String> texts = spec.values().getOrDefault(option.name(), List.of());
            boolean single =
                    texts.size() == 1 && (option.kind() == Option.Kind.NUMBER || option.kind() == Option.Kind.WHOLE);
            if (single && value(option.name(), texts.get(0), known).isEmpty()) {
                varying.add(option);
                formulas.add(texts.get(0));
                plain = plain.without(option.name());
            } else if (single || (option.kind() == Option.Kind.NUMBERS && texts.size() > 1)) {
                // A list given as one text is split at its commas, and so holds no formulas.
                plain = plain.with(
                        option.name(),
                        texts.stream()
                                .mapToDouble(text -> value(option.name(), text, known)
                                        .orElseThrow(() -> new InvalidInputException(
                                                option.name() + " is a list, and cannot depend on other inputs")))
                                .toArray());
            }
        }
        if (Stream.of("min", "max")
                .anyMatch(bound -> spec.values().containsKey(bound)
                        && family.options().stream()
                                .noneMatch(option -> option.name().equals(bound)))) {
            throw new InvalidInputException(
                    spec.name() + " has no min or max; to bound it, write truncate = [MIN, MAX]");
        }
        fixed = Options.of(family.options(), plain);
        if (spec.values().containsKey(Input.TRUNCATE)) {
            readBounds(Option.texts(Input.TRUNCATE, "").read(spec).orElseThrow(), known);
        }
    }

    private void readBounds(List<String> texts, Program known) {
        if (texts.size() != 2) {
            throw new InvalidInputException(
                    "truncate must be two bounds, as in [0, inf], but has " + Wording.count(texts.size(), "value"));
        }
        for (String text : texts) {
            OptionalDouble bound = value(Input.TRUNCATE, text, known);
            bounds.add(bound);
            if (bound.isEmpty()) {
                formulas.add(text);
            }
        }
    }

    /** Returns a parameter's value, or nothing if it depends on an input. */
    private static OptionalDouble value(String parameter, String text, Program known) {
        try {
            return switch (text.strip()) {
                case "inf" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
                case "-inf" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
                case "NaN" -> OptionalDouble.of(Double.NaN);
                default -> known.constantValue(text);
            };
        } catch (InvalidInputException e) {
            throw e.in(parameter);
        }
    }

    /** Returns the formulas that depend on earlier inputs. */
    List<String> formulas() {
        return formulas;
    }

    /** Creates the distribution for one row of the values of {@link #formulas}. */
    TruncatedDistribution distribution(double[][] values, int row, Blame blame) {
        Options options = fixed;
        int next = 0;
        for (Option<?> option : varying) {
            options = options.with(option, values[next++][row]);
        }
        Distribution whole = family.create(options);
        if (bounds.isEmpty()) {
            return new TruncatedDistribution(whole, Optional.empty(), blame);
        }
        double lower = bounds.get(0).isPresent() ? bounds.get(0).getAsDouble() : values[next++][row];
        return new TruncatedDistribution(
                whole,
                Optional.of(new Truncation(
                        whole, lower, bounds.get(1).isPresent() ? bounds.get(1).getAsDouble() : values[next][row])),
                blame);
    }
}
