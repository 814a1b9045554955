package org.quadrat.sampler.ranklhs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.JointLaw;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.statistics.RankDesign;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.strata.Balance;
import org.quadrat.testkit.SamplerContract;

/** Stein's properties, on x uniform and y = slope x + (1 - slope) u. The margin of y is left to simulation. */
class RankLatinHypercubeSamplerTest extends SamplerContract {
    private record Sloped(double slope) implements JointLaw {
        @Override
        public int size() {
            return 2;
        }

        @Override
        public void transform(double[][] columns, int from, int to) {
            for (int i = from; i < to; i++) {
                columns[1][i] = slope * columns[0][i] + (1 - slope) * columns[1][i];
            }
        }

        @Override
        public Optional<Margin> margin(int input) {
            return input == 0 || slope == 0 ? Optional.of((values, from, to) -> {}) : Optional.empty();
        }

        @Override
        public OptionalDouble rankCorrelation(int first, int second) {
            return OptionalDouble.empty();
        }
    }

    @Override
    protected Sampler plugin() {
        return new RankLatinHypercubeSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(new Case("rank-lhs", 1, 1), new Case("rank-lhs", 3, 7));
    }

    private Design design(int n, double slope) {
        return new RankLatinHypercubeSampler()
                .plan(new DesignRequest(2, OptionalLong.of(n), options("rank-lhs"), plugins()), new Sloped(slope));
    }

    private static RunningMoments over(int replicates, Design design, ToDoubleFunction<double[][]> statistic) {
        RunningMoments scatter = new RunningMoments();
        IntStream.range(0, replicates)
                .forEach(r -> scatter.add(statistic.applyAsDouble(
                        points(design, 2, RandomKey.of(1).child(r)))));
        return scatter;
    }

    /** With the slope 1/2, y is triangular: P(y < 1/4) = 1/8. */
    @Test
    void property2EachValueHasItsRightDistribution() {
        assertThat(over(40_000, design(3, 0.5), points -> points[1][0] < 0.25 ? 1 : 0)
                        .mean())
                .isCloseTo(0.125, within(4.5 * Math.sqrt(0.125 * 0.875 / 40_000)));
    }

    /** Two points of LHS give (x - 1/2)(y - 1/2) the variance 25/4608, with a kurtosis below 2. */
    @Test
    void property3IndependentInputsGetAnOrdinaryLatinHypercube() {
        RunningMoments scatter = over(
                40_000, design(2, 0), p -> ((p[0][0] - 0.5) * (p[1][0] - 0.5) + (p[0][1] - 0.5) * (p[1][1] - 0.5)) / 2);
        assertThat(scatter.mean()).isCloseTo(0, within(4.5 * Math.sqrt(25.0 / 4608 / 40_000)));
        assertThat(scatter.variance()).isCloseTo(25.0 / 4608, withinPercentage(450 * Math.sqrt(2.0 / 40_000)));
    }

    /** Random sampling would keep n times the variance at 5/24. */
    @Test
    void property4AnAdditiveOutputConvergesFasterThanRandomSampling() {
        IntToDoubleFunction scaled = n -> n
                * over(
                                300,
                                design(n, 0.5),
                                points -> Stream.of(points)
                                                .flatMapToDouble(DoubleStream::of)
                                                .sum()
                                        / n)
                        .variance();
        assertThat(scaled.applyAsDouble(10)).isLessThan(5.0 / 24 / 20).isGreaterThan(20 * scaled.applyAsDouble(1000));
    }

    @Test
    void properties5And6ThePointsKeepTheOrderOfTheirSampleAndComeNearIt() {
        double[] distances = new double[2];
        for (int size = 0; size < 2; size++) {
            int n = size == 0 ? 100 : 10_000;
            double[][] sample =
                    RankDesign.draw(new Sloped(0.5), n, RandomKey.of(3).child(-1));
            double[][] points = points(design(n, 0.5), 2, RandomKey.of(3));
            for (int j = 0; j < 2; j++) {
                assertThat(Balance.symbols(points[j])).isEqualTo(Balance.symbols(sample[j]));
            }
            distances[size] = IntStream.range(0, n)
                    .mapToDouble(i -> Math.hypot(points[0][i] - sample[0][i], points[1][i] - sample[1][i]))
                    .average()
                    .orElseThrow();
            // An empirical cdf is further than 2/sqrt(n) from the true one less than once in a thousand times.
            assertThat(distances[size]).isLessThan(2 / Math.sqrt(n));
        }
    }

    @Test
    void tiesAreBrokenAtRandom() {
        long first = IntStream.range(0, 9000)
                .filter(draw -> Ranks.of(new double[] {5, 1, 5, 5}, RandomKey.of(draw))[0] == 1)
                .count();
        assertThat((double) first).isCloseTo(3000, within(4.5 * Math.sqrt(2000)));
    }
}
