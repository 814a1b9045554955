package org.quadrat.sampler.random;

import java.util.List;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.testkit.SamplerContract;

class RandomSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new RandomSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(new Case("random", 1, 1), new Case("random", 4, 25), new Case("random", 30, 7));
    }
}
