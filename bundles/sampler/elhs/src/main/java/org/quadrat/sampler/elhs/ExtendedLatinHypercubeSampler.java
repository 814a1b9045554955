package org.quadrat.sampler.elhs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.array.ArrayChoice;
import org.quadrat.lib.array.ExtendedLatinHypercube;
import org.quadrat.lib.strata.LatinHypercube;

/** Stratifies every m-variate margin, by Hoshino and Takemura (2000). Strength 1 is Latin hypercube sampling. */
@Component
public final class ExtendedLatinHypercubeSampler implements Sampler {
    @Override
    public String name() {
        return "elhs";
    }

    @Override
    public String summary() {
        return "A randomised orthogonal array: any few inputs together fall evenly into a grid";
    }

    @Override
    public List<Option<?>> options() {
        return ArrayChoice.OPTIONS;
    }

    @Override
    public Design plan(DesignRequest request) {
        boolean centered = request.options().get(ArrayChoice.CENTERED);
        return ArrayChoice.isLatinHypercube(request)
                ? new LatinHypercube(request.size(), request.dimension(), centered)
                : new ExtendedLatinHypercube(ArrayChoice.of(request), centered);
    }
}
