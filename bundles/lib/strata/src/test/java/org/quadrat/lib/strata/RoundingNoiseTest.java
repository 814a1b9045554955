package org.quadrat.lib.strata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundingNoiseTest {
    private static RoundingNoise of(DoubleUnaryOperator output) {
        RoundingNoise noise = new RoundingNoise();
        IntStream.rangeClosed(1, 1000).mapToDouble(i -> i / 10.1).map(output).forEach(noise::add);
        return noise;
    }

    private static double one(double x) {
        return StrictMath.sin(x) * StrictMath.sin(x) + StrictMath.cos(x) * StrictMath.cos(x);
    }

    @Test
    void aConstantThatIsRoundedInDifferentWaysHasOnlyRoundingError() {
        assertThat(Stream.of(of(RoundingNoiseTest::one), of(x -> -3e12 * one(x)), of(x -> 1e-40 * one(x))))
                .allSatisfy(noise -> {
                    assertThat(noise.isAllRounding()).isTrue();
                    assertThat(noise.warning().orElseThrow().text()).contains("is only rounding error");
                });
    }

    @Test
    void remaindersAndVeryFineVariationAreSuspect() {
        assertThat(Stream.of(
                        of(x -> one(x) - 1),
                        of(x -> (0.1 + x) - x - 0.1),
                        of(x -> 0.3 * (Math.sqrt(x) * Math.sqrt(x) - x)),
                        of(x -> 1 + 1e-15 * x)))
                .allSatisfy(noise -> {
                    assertThat(noise.isAllRounding()).isFalse();
                    assertThat(noise.warning().orElseThrow().text()).contains("may be only rounding error");
                });
    }

    @Test
    void realVariationOnAnyScaleAndExactConstantsGetNoWarning() {
        assertThat(Stream.of(
                        of(x -> 1e9 + 1e-3 * x),
                        of(x -> 1e-30 * (x - 50)),
                        of(x -> 1.602e-19 * Math.floor(x)),
                        of(x -> Math.floor(x) - 50),
                        of(x -> x > 50 ? 1 : 0),
                        of(x -> 7),
                        new RoundingNoise()))
                .allSatisfy(noise -> {
                    assertThat(noise.isAllRounding()).isFalse();
                    assertThat(noise.warning()).isEmpty();
                });
    }
}
