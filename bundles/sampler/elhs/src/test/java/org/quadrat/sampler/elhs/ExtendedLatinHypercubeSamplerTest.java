package org.quadrat.sampler.elhs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.array.bose.Bose;
import org.quadrat.array.bush.Bush;
import org.quadrat.array.fullfactorial.FullFactorial;
import org.quadrat.testkit.SamplerContract;

class ExtendedLatinHypercubeSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new ExtendedLatinHypercubeSampler();
    }

    @Override
    protected Plugins plugins() {
        return Plugins.of(new Bose(), new Bush(), new FullFactorial());
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("elhs", 4, 25),
                new Case("elhs", 1, 3),
                new Case("elhs:strength=3", 6, 64),
                new Case("elhs:strength=1", 3, 7),
                new Case("elhs:strength=1:levels=3", 3, 6),
                new Case("elhs:levels=2,3:centered=true", 2, 18));
    }

    @Test
    void strengthOneIsLatin() {
        assertThat(plan("elhs:strength=1", 3, OptionalLong.of(7)).guarantees()).contains(Guarantee.LATIN);
    }
}
