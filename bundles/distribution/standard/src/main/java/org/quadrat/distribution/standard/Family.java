package org.quadrat.distribution.standard;

import java.util.List;
import java.util.function.Function;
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
}
