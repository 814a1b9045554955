package org.quadrat.distribution.standard;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.distribution.Parameter;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;

/** A family that is given by its parameters and a function of them. */
record Family(
        String name,
        String summary,
        List<Option<?>> options,
        Function<Options, Distribution> member,
        List<Parameter> parameters)
        implements DistributionFamily {

    Family(String name, String summary, List<Option<?>> options, Function<Options, Distribution> member) {
        this(name, summary, options, member, List.of());
    }

    /** Returns this family with a further one of the parameters that pick a member. */
    Family with(Option<Double> option, Parameter.Kind kind) {
        return new Family(
                name,
                summary,
                options,
                member,
                Stream.concat(parameters.stream(), Stream.of(new Parameter(option, kind)))
                        .toList());
    }

    /** Returns a parameter that is positive as a rule, and leaves a fixed value where it is 0. */
    static Option<Double> spread(String name, String summary) {
        return Option.number(name, summary + "; 0 gives a fixed value").must("be positive", value -> value >= 0);
    }

    /** Returns the fixed value if a parameter is 0, and otherwise the distribution given. */
    static Distribution fixedIfZero(double parameter, double value, Supplier<Distribution> spread) {
        return parameter == 0 ? new Degenerate(value) : spread.get();
    }

    @Override
    public Distribution create(Options parameters) {
        return member.apply(parameters);
    }
}
