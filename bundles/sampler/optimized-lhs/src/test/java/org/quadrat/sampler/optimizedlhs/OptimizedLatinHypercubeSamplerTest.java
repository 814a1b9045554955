package org.quadrat.sampler.optimizedlhs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.array.bose.Bose;
import org.quadrat.array.bush.Bush;
import org.quadrat.sampler.lhs.LatinHypercubeSampler;
import org.quadrat.sampler.oalhs.ArrayLatinHypercubeSampler;
import org.quadrat.sampler.random.RandomSampler;
import org.quadrat.testkit.SamplerContract;

class OptimizedLatinHypercubeSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new OptimizedLatinHypercubeSampler();
    }

    @Override
    protected Plugins plugins() {
        return Plugins.of(
                new LatinHypercubeSampler(),
                new RandomSampler(),
                new ArrayLatinHypercubeSampler(),
                new Bose(),
                new Bush());
    }

    @Override
    protected List<Case> cases() {
        return Stream.of("discrepancy", "maximin", "correlation")
                .map(criterion -> "optimized-lhs:criterion=" + criterion)
                .flatMap(spec -> Stream.of(
                        new Case(spec, 1, 1),
                        new Case(spec, 3, 1),
                        new Case(spec, 1, 5),
                        new Case(spec, 2, 2),
                        new Case(spec, 30, 3),
                        new Case(spec + ":base.centered=true", 3, 11),
                        new Case(spec + ":base=oa-lhs:base.strength=3", 4, 27),
                        new Case(spec + ":base=oa-lhs:shift=true:steps=100", 3, 9),
                        new Case(spec + ":shift=true:steps=60", 2, 4)))
                .toList();
    }

    /** Hickernell's formula, term by term. */
    private static double discrepancy(double[][] x) {
        int n = x[0].length;
        double sum = Math.pow(13.0 / 12, x.length);
        for (int i = 0; i < n; i++) {
            int a = i;
            sum -= 2.0
                    / n
                    * Stream.of(x)
                            .mapToDouble(c -> 1 + Math.abs(c[a] - 0.5) / 2 - Math.pow(c[a] - 0.5, 2) / 2)
                            .reduce(1, (p, q) -> p * q);
            sum += IntStream.range(0, n)
                            .mapToDouble(b -> Stream.of(x)
                                    .mapToDouble(c -> 1
                                            + (Math.abs(c[a] - 0.5) + Math.abs(c[b] - 0.5) - Math.abs(c[a] - c[b])) / 2)
                                    .reduce(1, (p, q) -> p * q))
                            .sum()
                    / n
                    / n;
        }
        return sum;
    }

    private static double distance(double[][] x) {
        return IntStream.range(0, x[0].length)
                .boxed()
                .flatMapToDouble(a -> IntStream.range(0, a)
                        .mapToDouble(b -> Math.sqrt(Stream.of(x)
                                .mapToDouble(c -> Math.pow(c[a] - c[b], 2))
                                .sum())))
                .min()
                .orElseThrow();
    }

    private double[][] points(String spec, int dimension, int n) {
        return points(plan("optimized-lhs" + spec, dimension, OptionalLong.of(n)), dimension, RandomKey.of(1));
    }

    /** OpenTURNS reaches 0.0152 and 0.917 in 100,000 steps. */
    @Test
    void fillsTheSpaceBetterThanOpenTurns() {
        assertThat(discrepancy(points("", 10, 100))).isLessThan(0.0150);
        assertThat(distance(points(":criterion=maximin", 10, 100))).isGreaterThan(0.92);
    }

    @Test
    void removesCorrelations() {
        double[][] x = points(":criterion=correlation:base.centered=true", 10, 100);
        for (int j = 0; j < x.length; j++) {
            for (double[] other : Arrays.copyOf(x, j)) {
                double[] own = x[j];
                // Chance would give 0.1.
                assertThat(IntStream.range(0, 100)
                                        .mapToDouble(i -> (own[i] - 0.5) * (other[i] - 0.5))
                                        .sum()
                                * 12
                                / 100)
                        .isCloseTo(0, within(0.002));
            }
        }
    }

    @Test
    void beatsTheBestOfAHundredArrays() {
        Design plain = plan("optimized-lhs:base=oa-lhs:steps=0", 6, OptionalLong.of(49));
        double best = IntStream.range(0, 100)
                .mapToDouble(seed -> discrepancy(points(plain, 6, RandomKey.of(seed))))
                .min()
                .orElseThrow();
        assertThat(discrepancy(points(":base=oa-lhs", 6, 49))).isLessThan(best);
    }

    @Test
    void theIncrementalDiscrepancyIsTheWholeOne() {
        double[][] x = points(":steps=0", 3, 7);
        Criterion criterion = new Discrepancy(x);
        for (int step = 0; step < 20; step++) {
            int column = step % 3;
            int a = step % 7;
            int b = (a + 1 + step % 5) % 7;
            double expected = discrepancy(x) + criterion.change(column, a, b) / 49;
            criterion.swap(column, a, b);
            double value = x[column][a];
            x[column][a] = x[column][b];
            x[column][b] = value;
            assertThat(discrepancy(x)).isCloseTo(expected, within(1e-13));
        }
    }

    @Test
    void admitsItsBiasAndRefusesABaseThatIsNotLatin() {
        Design design = plan("optimized-lhs", 2, OptionalLong.of(10));
        assertThat(design.guarantees()).containsExactly(Guarantee.LATIN);
        assertThat(design.notes()).singleElement().matches(Note::warning);
        assertThatThrownBy(() -> plan("optimized-lhs:base=random", 2, OptionalLong.of(10)))
                .hasMessageContaining("Latin");
    }
}
