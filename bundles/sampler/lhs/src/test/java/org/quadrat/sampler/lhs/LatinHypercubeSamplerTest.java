package org.quadrat.sampler.lhs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.Note;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.testkit.SamplerContract;

class LatinHypercubeSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new LatinHypercubeSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("lhs", 1, 1),
                new Case("lhs", 2, 2),
                new Case("lhs", 4, 25),
                new Case("lhs", 40, 7),
                new Case("lhs:after=1,3", 3, 12),
                new Case("lhs:after=5", 2, 8),
                new Case("lhs:centered=true", 3, 10));
    }

    @Test
    void centeredPointsAreMidpointsAndAdmitTheirBias() {
        Design design = plan("lhs:centered=true", 1, OptionalLong.of(4));
        assertThat(points(design, 1, RandomKey.of(1))[0]).containsExactlyInAnyOrder(0.125, 0.375, 0.625, 0.875);
        assertThat(design.guarantees()).doesNotContain(Guarantee.UNBIASED);
        assertThat(design.notes()).singleElement().matches(Note::warning);
    }

    @ParameterizedTest
    @CsvSource({"65537, 3", "420, 10000"})
    void staysLatinWithNoMemoryBeyondTheShuffledSize(int n, int dimension) {
        assertThat(plan("lhs", dimension, OptionalLong.of(n - 1)).preparationBytes())
                .isPositive();
        Design design = plan("lhs", dimension, OptionalLong.of(n));
        assertThat(design.preparationBytes()).isZero();
        for (double[] column : points(design, dimension, RandomKey.of(1))) {
            BitSet met = new BitSet();
            DoubleStream.of(column).forEach(x -> met.set((int) (x * n)));
            assertThat(met.nextClearBit(0)).isEqualTo(n);
        }
    }
}
