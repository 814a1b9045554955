package org.quadrat.sampler.simplexmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.sampler.lhs.LatinHypercubeSampler;
import org.quadrat.sampler.random.RandomSampler;
import org.quadrat.sampler.simplexsubcubes.SimplexSubcubesSampler;
import org.quadrat.testkit.SamplerContract;

class SimplexMapSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new SimplexMapSampler();
    }

    @Override
    protected Plugins plugins() {
        return Plugins.of(new LatinHypercubeSampler(), new RandomSampler(), new SimplexSubcubesSampler());
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("simplex-map", 1, 1),
                new Case("simplex-map:base=lhs", 4, 13),
                new Case("simplex-map:base=random", 30, 5),
                new Case("simplex-map:base=simplex-subcubes:base.k=3", 3, 10));
    }

    @Test
    void claimsNoMoreThanItsBaseAndItsOrderAllow() {
        assertThat(plan("simplex-map:base=lhs:base.centered=true", 3, OptionalLong.of(5))
                        .guarantees())
                .isEmpty();
        Design sorted = plan("simplex-map:sorted=true", 3, OptionalLong.of(1));
        assertThat(sorted.guarantees()).isEmpty();
        assertThat(Stream.of(points(sorted, 3, RandomKey.of(1)))
                        .map(column -> column[0])
                        .toList())
                .isSorted();
    }
}
