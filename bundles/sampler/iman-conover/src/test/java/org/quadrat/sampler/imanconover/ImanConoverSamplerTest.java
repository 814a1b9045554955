package org.quadrat.sampler.imanconover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.testkit.SamplerContract;

class ImanConoverSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new ImanConoverSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("iman-conover", 1, 1),
                new Case("iman-conover", 3, 1),
                new Case("iman-conover", 2, 2),
                new Case("iman-conover", 4, 25),
                new Case("iman-conover", 30, 7));
    }

    /**
     * By chance alone a squared correlation is 1/(n - 1) on average; with d > n it cannot go below (d - n + 1)/(d - 1)
     * of that.
     */
    @ParameterizedTest
    @CsvSource({"100, 10, 0.25", "20, 30, 0.75"})
    void correlatesLessThanChanceEvenWithFewerRunsThanInputs(int n, int d, double share) {
        double[] weights = DoubleStream.generate(() -> 1).limit(n).toArray();
        List<double[]> ranks = Stream.of(points(plan("iman-conover", d, OptionalLong.of(n)), d, RandomKey.of(1)))
                .map(column -> Ranks.scores(column, weights))
                .toList();
        double mean = IntStream.range(0, d)
                .boxed()
                .flatMapToDouble(i ->
                        IntStream.range(0, i).mapToDouble(j -> Math.pow(Ranks.product(ranks.get(i), ranks.get(j)), 2)))
                .average()
                .orElseThrow();
        assertThat(mean * (n - 1)).isLessThan(share);
    }
}
