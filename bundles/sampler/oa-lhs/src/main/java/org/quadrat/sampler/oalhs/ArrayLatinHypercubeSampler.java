package org.quadrat.sampler.oalhs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.array.ArrayChoice;
import org.quadrat.lib.strata.LatinHypercube;

/**
 * Tang's (1991) U-sampling, with the mixed levels of his section 5.1. It filters out main effects and pairwise
 * interactions.
 */
@Component
public final class ArrayLatinHypercubeSampler implements Sampler {
    @Override
    public String name() {
        return "oa-lhs";
    }

    @Override
    public String summary() {
        return "A Latin hypercube that is also an orthogonal array; best where n is a prime power squared";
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
                : new UDesign(ArrayChoice.of(request), centered);
    }
}
