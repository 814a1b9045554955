package org.quadrat.lib.galois;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 8, 9, 25, 27, 49, 243, 256, 1009, 59_049, 63_001, 65_521, 65_536, 1_048_573})
    void keepsTheAxioms(int q) {
        Field field = new Field(PrimePower.of(q).orElseThrow());
        SplittableRandom random = new SplittableRandom(q);
        for (int i = 0; i < 500; i++) {
            int a = random.nextInt(q);
            int b = random.nextInt(1, q);
            int c = random.nextInt(q);
            assertThat(field.multiply(a, field.add(b, c)))
                    .isEqualTo(field.add(field.multiply(a, b), field.multiply(a, c)));
            assertThat(field.multiply(field.divide(a, b), b)).isEqualTo(a);
            assertThat(field.add(field.subtract(a, b), b)).isEqualTo(a);
        }
        assertThat(IntStream.range(0, q)
                        .map(a -> field.multiply(a, q - 1))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, q).toArray());
    }

    /** There are 35 prime powers up to 100 (OEIS A246655). */
    @Test
    void knowsThePrimePowers() {
        assertThat(IntStream.rangeClosed(0, 100).filter(n -> PrimePower.of(n).isPresent()))
                .hasSize(35)
                .contains(64, 81, 97)
                .doesNotContain(1, 6, 36);
    }

    /** The orders up to 200 that Paley (1933) left open. */
    @Test
    void hasTheHadamardMatricesThatPaleyHad() {
        assertThat(IntStream.rangeClosed(1, 50)
                        .map(i -> 4 * i)
                        .filter(order -> HadamardMatrices.of(order).isEmpty()))
                .containsExactly(92, 116, 156, 172, 184, 188);
    }
}
