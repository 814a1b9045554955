package org.quadrat.sampler.ranklhs;

import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Note;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.JointLaw;
import org.quadrat.api.sampler.JointSampler;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.statistics.RankDesign;
import org.quadrat.lib.strata.LatinHypercube;

/** Stein (1987), section 5: a Latin hypercube with the ranks of an independent sample from the joint distribution. */
@Component(service = Sampler.class)
public final class RankLatinHypercubeSampler implements Sampler, JointSampler {
    private static final Note BIAS = Note.warning(
            "rank-lhs gives each input its exact distribution, but their joint distribution only as n grows. What depends on several of them has a small-sample bias, and points may fall outside a joint range that is no box.");

    @Override
    public String name() {
        return "rank-lhs";
    }

    @Override
    public String summary() {
        return "A Latin hypercube in every input, for any dependence between them; slightly biased";
    }

    /** Stein's property 3: the ranks of independent inputs are independent permutations. */
    @Override
    public Design plan(DesignRequest request) {
        return new LatinHypercube(request.size(), request.dimension(), false);
    }

    @Override
    public Design plan(DesignRequest request, JointLaw law) {
        int n = RankDesign.points(request);
        return new RankDesign(n, law, key -> RankDesign.draw(law, n, key), BIAS);
    }
}
