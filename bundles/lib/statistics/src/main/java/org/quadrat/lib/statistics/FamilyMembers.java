package org.quadrat.lib.statistics;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.distribution.Parameter;
import org.quadrat.api.plugin.Options;

/**
 * The members of a family, as a function of unconstrained numbers near which a search can move freely. At 0, each
 * parameter has a value that suits data of a given range.
 */
public final class FamilyMembers {
    private final DistributionFamily family;
    private final Options fixed;
    private final List<Parameter> free;
    private final double low;
    private final double high;
    private final double middle;
    private final double spread;

    /**
     * Prepares the search.
     *
     * @param fixed the options that stay as they are
     * @param low one of the lower values that the member should give
     * @param high one of its higher values
     */
    public FamilyMembers(DistributionFamily family, Options fixed, List<Parameter> free, double low, double high) {
        this.family = family;
        this.fixed = fixed;
        this.free = free;
        this.low = low;
        this.high = high;
        middle = low / 2 + high / 2;
        spread = high > low ? (high - low) / 2 : middle == 0 ? 1 : Math.abs(middle);
    }

    /** Returns the value of each free parameter at a point. */
    public double[] parameters(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(k -> switch (free.get(k).kind()) {
                    case LOCATION -> middle + spread * point[k];
                    case LOG_LOCATION -> Math.log(middle > 0 ? middle : spread) + point[k];
                    case MINIMUM -> low + spread * (point[k] - 1);
                    case MAXIMUM -> high + spread * (point[k] + 1);
                    case SCALE -> spread * Math.exp(point[k]);
                    case SHAPE -> Math.exp(point[k]);
                    case PROBABILITY -> 1 / (1 + Math.exp(-point[k]));
                })
                .toArray();
    }

    /** Returns the member at a point, unless the family has none there. */
    public Optional<Distribution> at(double[] point) {
        try {
            double[] values = parameters(point);
            Options options = fixed;
            for (int k = 0; k < values.length; k++) {
                options = options.with(free.get(k).option(), values[k]);
            }
            return Optional.of(family.create(options));
        } catch (InvalidInputException | IllegalArgumentException outside) {
            return Optional.empty();
        }
    }

    /**
     * Returns points from which to start, of which the first is 0. They combine a few likely values of each parameter.
     */
    public List<double[]> starts() {
        List<double[]> starts = List.of(new double[0]);
        double ratio = Math.max(1e-3, Math.abs(middle) / spread);
        for (Parameter parameter : free) {
            double[] values = switch (parameter.kind()) {
                case SCALE ->
                    DoubleStream.of(1, ratio, 1 / ratio, 0.9 * low / spread, 1.1 * high / spread)
                            .filter(x -> x > 0)
                            .map(Math::log)
                            .toArray();
                case SHAPE ->
                    DoubleStream.of(1, 3, 0.3, ratio, ratio * ratio, 1 / ratio, Math.abs(middle) + 1)
                            .map(Math::log)
                            .toArray();
                case MINIMUM -> new double[] {0, 0.9, -10};
                case MAXIMUM -> new double[] {0, -0.9, 10};
                case LOCATION, LOG_LOCATION, PROBABILITY -> new double[] {0, -0.7, 0.7};
            };
            starts = starts.stream()
                    .flatMap(start -> DoubleStream.of(values)
                            .mapToObj(value -> DoubleStream.concat(DoubleStream.of(start), DoubleStream.of(value))
                                    .toArray()))
                    .toList();
        }
        return starts;
    }
}
