package org.quadrat.analysis.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.distribution.Parameter;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.statistics.FamilyMembers;

/** The member of a family that makes some observations most likely. */
final class FittedFamily {
    private static final int RESAMPLES = 199;

    /**
     * Larger samples are imitated by ones of this size, since the distance times the root of the size hardly depends on
     * it.
     */
    private static final int MOST_RESAMPLED = 400;

    private final DistributionFamily family;
    private final List<Parameter> free;
    private final FamilyMembers members;
    private final Observations data;
    private final double[] point;
    private final Distribution distribution;
    private final double distance;

    private FittedFamily(
            DistributionFamily family, List<Parameter> free, FamilyMembers members, Observations data, double[] point) {
        this.family = family;
        this.free = free;
        this.members = members;
        this.data = data;
        this.point = point;
        distribution = members.at(point).orElseThrow();
        distance = data.distance(distribution);
    }

    /**
     * Returns the fit, unless no member of the family can give these values. Parameters that have defaults keep them.
     */
    static Optional<FittedFamily> of(DistributionFamily family, Observations data) {
        List<Parameter> free = family.parameters().stream()
                .filter(each -> each.option().defaultText().isEmpty())
                .toList();
        if (free.isEmpty()) {
            return Optional.empty();
        }
        Options none = Options.of(family.options(), Spec.parse(family.name()));
        try {
            // The bulk of the values suggests good starts, unless the family has bounds, which must hold them all.
            return IntStream.of(data.size() / 6, 0)
                    .mapToObj(outside -> new FamilyMembers(
                            family, none, free, data.value(outside), data.value(data.size() - 1 - outside)))
                    .flatMap(
                            members -> best(members, data, 1e-9)
                                    .map(point -> new FittedFamily(family, free, members, data, point))
                                    .stream())
                    .findFirst();
        } catch (ArithmeticException tooNarrow) {
            // The series for a cdf does not converge where a shape is astronomical. A normal distribution serves there.
            return Optional.empty();
        }
    }

    private static Optional<double[]> best(FamilyMembers members, Observations data, double tolerance) {
        ToDoubleFunction<double[]> loss = loss(members, data);
        return members.starts().stream()
                .map(start -> Map.entry(start, loss.applyAsDouble(start)))
                .filter(start -> Double.isFinite(start.getValue()))
                .min(Map.Entry.comparingByValue())
                .map(start -> SimplexSearch.minimise(loss, start.getKey(), tolerance));
    }

    private static ToDoubleFunction<double[]> loss(FamilyMembers members, Observations data) {
        return point ->
                members.at(point).map(member -> -data.logLikelihood(member)).orElse(Double.POSITIVE_INFINITY);
    }

    String name() {
        return family.name();
    }

    Distribution distribution() {
        return distribution;
    }

    /** Returns the fitted parameters by the keys under which a study gives them. */
    Map<String, Double> parameters() {
        double[] values = members.parameters(point);
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .forEach(k -> named.put(free.get(k).option().name(), values[k]));
        return named;
    }

    double logLikelihood() {
        return data.logLikelihood(distribution);
    }

    /** Returns Akaike's (1974) information criterion, which is less for a better fit. */
    double aic() {
        return 2 * free.size() - 2 * logLikelihood();
    }

    double distance() {
        return distance;
    }

    /**
     * Returns how often values that do come from this distribution lie as far from their own fit. The tables of
     * Kolmogorov's test do not hold for fitted parameters, so such values are drawn and fitted again (Stute and others
     * 1993).
     */
    double pValue() {
        int size = Math.min(MOST_RESAMPLED, data.size());
        double observed = distance() * Math.sqrt(data.size());
        long asFar = IntStream.range(0, RESAMPLES)
                .filter(resample -> {
                    RandomKey key = RandomKey.of(0).child(resample);
                    double[] values =
                            IntStream.range(0, size).mapToDouble(key::uniform).toArray();
                    distribution.quantiles(values, 0, size);
                    Observations drawn = new Observations(
                            data.areCounts()
                                    ? DoubleStream.of(values).map(Math::rint).toArray()
                                    : values,
                            data.areCounts());
                    ToDoubleFunction<double[]> loss = loss(members, drawn);
                    double[] refitted = Double.isFinite(loss.applyAsDouble(point))
                            ? SimplexSearch.minimise(loss, point, 1e-2)
                            : point;
                    return drawn.distance(members.at(refitted).orElseThrow()) * Math.sqrt(size) >= observed - 1e-9;
                })
                .count();
        return (asFar + 1.0) / (RESAMPLES + 1);
    }
}
