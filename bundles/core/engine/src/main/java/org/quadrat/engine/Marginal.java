package org.quadrat.engine;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.lib.formula.Program;

/** One input's distribution, with its parameters worked out and its truncation applied. */
final class Marginal {
    /** How near to 0 and 1 samplers come. */
    private static final double EDGE = 0x1p-53;

    private final Distribution law;
    private final Optional<Truncation> truncation;
    private final Blame blame;

    private Marginal(Distribution law, Optional<Truncation> truncation, Blame blame) {
        this.law = law;
        this.truncation = truncation;
        this.blame = blame;
    }

    static Marginal of(Spec spec, Program known, Plugins plugins) {
        DistributionFamily family = plugins.find(DistributionFamily.ROLE, spec);
        Blame blame = Blame.of(DistributionFamily.ROLE, spec.name());
        Distribution law = blame.call(() -> family.create(parameters(family, spec.without(Input.TRUNCATE), known)));
        Optional<Truncation> truncation = Optional.ofNullable(spec.values().get(Input.TRUNCATE))
                .map(texts -> blame.call(() -> truncation(law, texts, known)));
        Marginal marginal = new Marginal(law, truncation, blame);
        double[] extremes = {EDGE, 1 - EDGE};
        marginal.transform(extremes, 0, 2);
        if (!Double.isFinite(extremes[0]) || !Double.isFinite(extremes[1])) {
            throw new InvalidInputException("its values can be beyond 1.8e308; check its parameters, or truncate it");
        }
        return marginal;
    }

    private static Options parameters(DistributionFamily family, Spec spec, Program known) {
        Spec plain = spec;
        for (Option<?> option : family.options()) {
            List<String> texts = spec.values().get(option.name());
            boolean numeric = option.kind() == Option.Kind.NUMBER || option.kind() == Option.Kind.WHOLE;
            // A list given as one text is split at its commas, and so holds no formulas.
            if (texts != null && (numeric || (option.kind() == Option.Kind.NUMBERS && texts.size() > 1))) {
                plain = plain.with(
                        option.name(),
                        texts.stream()
                                .mapToDouble(text -> value(option.name(), text, known))
                                .toArray());
            }
        }
        return Options.of(family.options(), plain);
    }

    private static Truncation truncation(Distribution law, List<String> texts, Program known) {
        List<String> bounds = texts.size() == 1 ? List.of(texts.get(0).split(",", -1)) : texts;
        if (bounds.size() != 2) {
            throw new InvalidInputException(
                    "truncate must be two bounds, as in [0, inf], but has " + Wording.count(bounds.size(), "value"));
        }
        return new Truncation(
                law, value(Input.TRUNCATE, bounds.get(0), known), value(Input.TRUNCATE, bounds.get(1), known));
    }

    private static double value(String parameter, String text, Program known) {
        try {
            return switch (text.strip()) {
                case "inf" -> Double.POSITIVE_INFINITY;
                case "-inf" -> Double.NEGATIVE_INFINITY;
                case "NaN" -> Double.NaN;
                default ->
                    known.constantValue(text)
                            .orElseThrow(() -> new InvalidInputException(
                                    Wording.quote(text) + " uses another input, but only constants may stand here"));
            };
        } catch (InvalidInputException e) {
            throw e.in(parameter);
        }
    }

    void transform(double[] column, int from, int to) {
        blame.run(() -> truncation.ifPresentOrElse(
                bounds -> bounds.quantiles(column, from, to), () -> law.quantiles(column, from, to)));
    }

    double cdf(double x) {
        return blame.call(() -> truncation.map(bounds -> bounds.cdf(x)).orElseGet(() -> law.cdf(x)));
    }

    boolean hasVariance() {
        return law.hasVarianceWithin(
                truncation.map(Truncation::lower).orElse(Double.NEGATIVE_INFINITY),
                truncation.map(Truncation::upper).orElse(Double.POSITIVE_INFINITY));
    }
}
