package org.example.extension;

import java.util.List;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.testkit.SamplerContract;

class AntitheticSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new AntitheticSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(new Case("antithetic", 1, 2), new Case("antithetic", 5, 30));
    }
}
