package org.quadrat.engine.problem;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Spec;

/**
 * A percentile, a mean or a standard deviation that a user has given in place of a family's parameters.
 *
 * @param key as it was written, such as {@code p97_5}
 * @param probability that of a percentile, and NaN for a mean or a standard deviation
 */
record StatedFigure(String key, double probability) {
    private static final Pattern PERCENTILE = Pattern.compile("[pP](\\d{1,3}(?:_\\d+)?)");

    /**
     * Returns the figures among a distribution's keys, with the percentiles in rising order. There are none if the
     * family knows all the keys itself.
     *
     * @throws InvalidInputException if a percentile is not between 0 and 100, or is given twice
     */
    static List<StatedFigure> in(Spec spec, DistributionFamily family) {
        Set<String> own = family.options().stream().map(Option::name).collect(Collectors.toSet());
        List<StatedFigure> figures = spec.values().keySet().stream()
                .filter(key -> family.parameters().stream()
                        .noneMatch(parameter -> parameter.option().name().equals(key)))
                .flatMap(key -> of(key).stream())
                .sorted(Comparator.comparingDouble(StatedFigure::probability))
                .toList();
        if (figures.stream().allMatch(figure -> own.contains(figure.key()))) {
            return List.of();
        }
        for (int k = 0; k < figures.size(); k++) {
            StatedFigure figure = figures.get(k);
            if (figure.probability() <= 0 || figure.probability() >= 1) {
                throw new InvalidInputException(
                        figure.key()
                                + " is no percentile between 0 and 100; for a bound, write min or max, or truncate = [MIN, MAX]");
            }
            if (k > 0 && figure.probability() == figures.get(k - 1).probability()) {
                throw new InvalidInputException(
                        figures.get(k - 1).key() + " and " + figure.key() + " are the same percentile; keep one");
            }
        }
        return figures;
    }

    private static Optional<StatedFigure> of(String key) {
        Matcher percentile = PERCENTILE.matcher(key.equals("median") ? "p50" : key);
        if (percentile.matches()) {
            return Optional.of(new StatedFigure(
                    key,
                    new BigDecimal(percentile.group(1).replace('_', '.'))
                            .movePointLeft(2)
                            .doubleValue()));
        }
        return key.equals("mean") || key.equals("sd")
                ? Optional.of(new StatedFigure(key, Double.NaN))
                : Optional.empty();
    }

    boolean isPercentile() {
        return !Double.isNaN(probability);
    }

    boolean isSd() {
        return key.equals("sd");
    }
}
