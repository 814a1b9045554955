package org.quadrat.probability.kriging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.surrogate.Surrogate;
import org.quadrat.lib.approximation.Vectors;

/**
 * Keeps the best fit to one margin as runs are added. To fit every form each time would take too long, so the form that
 * has been best is challenged by one or a few that differ from it in one choice.
 */
final class MarginModel {
    /** A fit with smaller errors than this share of a typical margin cannot usefully be bettered. */
    private static final double EXACT = 1e-5;

    /** An error of so many standard deviations shows that a fit does not know its own errors. */
    private static final double SURPRISE = 8;

    private final Surrogate surrogate;
    private final List<Spec> variants;
    private Optional<MarginFit> fit = Optional.empty();
    private double constant = Double.NaN;
    private double offset;
    private int turn;

    MarginModel(Surrogate surrogate, List<Spec> variants) {
        this.surrogate = surrogate;
        this.variants = variants;
    }

    /** Fits the margin at all runs so far; {@code thorough} says to try every challenger. */
    void update(Places places, double[] given, boolean thorough, Parallel parallel) {
        offset = offsetFromBoundary(given);
        double[] margins = DoubleStream.of(given).map(margin -> margin + offset).toArray();
        double[] known = DoubleStream.of(margins).filter(Double::isFinite).toArray();
        if (known.length < MarginFit.FEWEST_RUNS || DoubleStream.of(known).allMatch(margin -> margin == known[0])) {
            constant = DoubleStream.of(known).average().orElse(Double.NaN);
            return;
        }
        if (fit.filter(old -> isStillExact(old, places, margins)).isPresent()) {
            return;
        }
        MarginFit.Form best = fit.map(MarginFit::form)
                .orElse(new MarginFit.Form(variants.get(variants.size() / 2), MarginFit.Arguments.INPUTS, 0));
        List<MarginFit.Form> challengers = challengers(best, places);
        List<MarginFit.Form> forms = Stream.concat(
                        Stream.of(best),
                        thorough || fit.isEmpty()
                                ? challengers.stream()
                                : Stream.generate(() -> challengers.get(turn++ % challengers.size()))
                                        .limit(2)
                                        .distinct())
                .toList();
        MarginFit[] fits = new MarginFit[forms.size()];
        parallel.forEach(
                fits.length,
                k -> fits[k] = Blame.of(Surrogate.ROLE, surrogate.name())
                        .call(() -> new MarginFit(surrogate, forms.get(k), places, margins)));
        fit = Stream.of(fits).min(Comparator.comparingDouble(MarginFit::error));
    }

    /**
     * With discrete inputs a margin may be exactly 0, and a fit would put such points on either side by chance. The
     * margins are then raised by half the least step that they have taken from 0, which changes none of their signs.
     */
    private static double offsetFromBoundary(double[] margins) {
        return DoubleStream.of(margins).skip(1).noneMatch(margin -> margin == 0)
                ? 0
                : DoubleStream.of(margins)
                                .map(Math::abs)
                                .filter(size -> size > 0 && Double.isFinite(size))
                                .min()
                                .orElse(0)
                        / 2;
    }

    private static boolean isStillExact(MarginFit old, Places places, double[] margins) {
        if (old.error() > 100 * EXACT) {
            return false;
        }
        double[] predictions = old.predict(places);
        double[] sds = old.sds(places);
        return IntStream.range(0, margins.length)
                .noneMatch(i ->
                        Math.abs(predictions[i] - old.transformed(margins[i])) > 10 * EXACT || sds[i] > 100 * EXACT);
    }

    private List<MarginFit.Form> challengers(MarginFit.Form best, Places places) {
        List<MarginFit.Form> forms = new ArrayList<>();
        variants.stream()
                .filter(variant -> !variant.equals(best.variant()))
                .forEach(variant -> forms.add(new MarginFit.Form(variant, best.arguments(), best.compression())));
        IntStream.of(best.compression() + 1, best.compression() - 1)
                .filter(other -> other >= 0 && other <= MarginFit.MOST_COMPRESSION)
                .forEach(other -> forms.add(new MarginFit.Form(best.variant(), best.arguments(), other)));
        Stream.of(MarginFit.Arguments.values())
                .filter(other -> other != best.arguments()
                        && switch (other) {
                            case INPUTS -> true;
                            case SCORES -> !places.areInputsLinear();
                            // With fewer runs the direction would be fitted to them, and their leave-one-out errors too
                            // small.
                            case SCORES_AND_TREND -> places.count() > 4 * places.point(0).length + 10;
                        })
                .forEach(other -> forms.add(new MarginFit.Form(best.variant(), other, best.compression())));
        return forms;
    }

    /** An error matters if it is larger than the prediction itself, and than a hundredth of a typical margin. */
    boolean isContradictedBy(Places places, double[] margins) {
        if (fit.isEmpty()) {
            return false;
        }
        double[] predictions = predict(places);
        double[] sds = sds(places);
        return IntStream.range(0, margins.length)
                .filter(i -> Double.isFinite(margins[i]))
                .anyMatch(i -> Math.abs(fit.get().transformed(margins[i] + offset) - predictions[i])
                        > Math.max(SURPRISE * sds[i], Math.max(0.01, Math.abs(predictions[i]))));
    }

    /** Returns the fit, unless the margin has had only one value, or too few values. */
    Optional<MarginFit> fit() {
        return fit;
    }

    double[] predict(Places places) {
        return fit.map(present -> present.predict(places))
                .orElseGet(() -> Vectors.times(constant, Vectors.ones(places.count())));
    }

    double[] sds(Places places) {
        return fit.map(present -> present.sds(places)).orElseGet(() -> new double[places.count()]);
    }
}
