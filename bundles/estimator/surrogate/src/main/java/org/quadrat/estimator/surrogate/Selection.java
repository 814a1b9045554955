package org.quadrat.estimator.surrogate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.surrogate.Fit;
import org.quadrat.api.surrogate.TrainingData;

/**
 * The fit that predicts best, among those of all variants.
 *
 * @param control the best of the fits whose mean has a closed form. It serves as a control variate where the mean of
 *     the chosen one must be found by sampling
 */
record Selection(Trial chosen, Optional<Trial> control) {
    /**
     * A sparse polynomial, a link or a logarithm assumes a special form, and where that only roughly holds, its mean is
     * the less accurate. So it is chosen only if its squared errors are below this share of those of the best general
     * fit.
     */
    private static final double HANDICAP = 0.5;

    /** One variant's fit, with the mean square of its leave-one-out errors. */
    record Trial(Candidates.Variant variant, Fit fit, double score) {
        static Trial of(Candidates.Variant variant, Fit fit) {
            return new Trial(variant, fit, OutputFit.meanSquare(variant.blame().call(fit::leaveOneOutErrors)));
        }
    }

    /**
     * Fits every variant, and then the two best ones to the logarithm of the output as well.
     *
     * @param zero the standardised value at which the output is 0
     */
    static Selection of(List<Candidates.Variant> variants, TrainingData data, double zero, Parallel parallel) {
        List<Trial> plain = ranked(variants, variant -> Optional.of(variant.fit(data)), parallel);
        List<Candidates.Variant> leaders =
                plain.stream().map(Trial::variant).limit(2).toList();
        List<Trial> logarithmic = ranked(leaders, variant -> LogarithmicFit.of(variant, data, zero), parallel);
        Optional<Trial> linear = plain.stream()
                .filter(trial -> Double.isFinite(trial.score())
                        && trial.variant()
                                .blame()
                                .call(trial.fit()::meanWeights)
                                .isPresent())
                .findFirst();
        Trial best = Stream.concat(plain.stream(), logarithmic.stream())
                .min(Comparator.comparingDouble(Trial::score))
                .orElseThrow();
        return new Selection(
                plain.stream()
                        .filter(trial -> trial.variant().surrogate().isGeneral())
                        .findFirst()
                        .filter(trial -> HANDICAP * trial.score() <= best.score())
                        .orElse(best),
                linear);
    }

    /** Returns the fits from the best to the worst. Double's own order puts NaN last. */
    private static List<Trial> ranked(
            List<Candidates.Variant> variants, Function<Candidates.Variant, Optional<Fit>> fitter, Parallel parallel) {
        Map<Integer, Trial> trials = new ConcurrentSkipListMap<>();
        parallel.forEach(
                variants.size(),
                v -> fitter.apply(variants.get(v)).ifPresent(fit -> trials.put(v, Trial.of(variants.get(v), fit))));
        return trials.values().stream()
                .sorted(Comparator.comparingDouble(Trial::score))
                .toList();
    }
}
