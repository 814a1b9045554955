package org.quadrat.distribution.standard;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;

/** A family that is given by its parameters and a function of them. */
record Family(String name, String summary, List<Option<?>> options, Function<Options, Distribution> member)
        implements DistributionFamily {
    @Override
    public Distribution create(Options parameters) {
        return member.apply(parameters);
    }

    /** Whether the first of two ways to give the parameters was taken. Exactly one must be. */
    static boolean either(Options given, List<Option<Double>> first, List<Option<Double>> second) {
        boolean isFirst = first.stream().anyMatch(given::has);
        if (isFirst == second.stream().anyMatch(given::has)) {
            throw new InvalidInputException(given.spec().name() + " needs either " + names(first) + " or else "
                    + names(second) + (isFirst ? ", not both" : ""));
        }
        return isFirst;
    }

    private static String names(List<Option<Double>> options) {
        return options.stream().map(Option::name).collect(Collectors.joining(" and "));
    }
}
