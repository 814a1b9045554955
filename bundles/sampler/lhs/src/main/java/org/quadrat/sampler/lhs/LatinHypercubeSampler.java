package org.quadrat.sampler.lhs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.sampler.AutoCandidate;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.strata.LatinHypercube;

/** Latin hypercube sampling (McKay, Conover and Beckman 1979), as in Stein (1987), equation (2). */
@Component(service = Sampler.class)
public final class LatinHypercubeSampler implements Sampler, AutoCandidate {

    @Override
    public String name() {
        return "lhs";
    }

    @Override
    public String summary() {
        return "Latin hypercube: each input falls once into each of n intervals; any n";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LatinHypercube.CENTERED);
    }

    @Override
    public int rank(DesignRequest request) {
        return 100;
    }

    @Override
    public Design plan(DesignRequest request) {
        return new LatinHypercube(
                request.size(), request.dimension(), request.options().get(LatinHypercube.CENTERED));
    }
}
