package org.quadrat.lib.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadrat.api.distribution.Distribution;

class InversionTest {
    static Stream<ContinuousDistribution> laws() {
        return Stream.of(
                NormalDistribution.of(0, 1),
                GammaDistribution.of(2.5, 1),
                GammaDistribution.of(0.05, 3),
                GammaDistribution.of(1e5, 1),
                BetaDistribution.of(2, 5),
                BetaDistribution.of(0.5, 0.5),
                BetaDistribution.of(300, 0.8),
                TDistribution.of(0.7),
                TDistribution.of(7));
    }

    /** Near an end of its range a double cannot meet a probability, so the cdf is taken four steps to either side. */
    @ParameterizedTest
    @MethodSource("laws")
    void isRightInTheMiddleAndFarIntoTheTails(ContinuousDistribution law) {
        SplittableRandom random = new SplittableRandom(1);
        double[] p = IntStream.range(0, 6000)
                .mapToDouble(i -> i % 3 == 0
                        ? random.nextDouble()
                        : i % 3 == 1
                                ? Math.pow(2, -random.nextDouble(1, 50))
                                : 1 - Math.pow(2, -random.nextDouble(1, 50)))
                .toArray();
        double[] x = p.clone();
        new Inversion(Continuous.of(law)).quantiles(x, 0, x.length);
        for (int i = 0; i < p.length; i++) {
            double step = 4 * Math.ulp(x[i]);
            double tail = Math.min(p[i], 1 - p[i]);
            DoubleUnaryOperator beyond = p[i] < 0.5 ? law::cumulativeProbability : law::survivalProbability;
            double[] around = DoubleStream.of(x[i] - step, x[i] + step)
                    .map(beyond)
                    .sorted()
                    .toArray();
            assertThat(tail).as("at %s", p[i]).isBetween(around[0] * (1 - 1e-10), around[1] * (1 + 1e-10));
        }
    }

    @Test
    void seldomNeedsTheExactFunction() {
        AtomicInteger calls = new AtomicInteger();
        Distribution gamma = Continuous.of(GammaDistribution.of(0.1, 1));
        Inversion inversion = new Inversion(new Distribution() {
            @Override
            public double quantile(double p) {
                calls.incrementAndGet();
                return gamma.quantile(p);
            }

            @Override
            public double upperQuantile(double q) {
                return gamma.upperQuantile(q);
            }

            @Override
            public double cdf(double x) {
                return gamma.cdf(x);
            }
        });
        inversion.quantiles(new SplittableRandom(1).doubles(200_000).toArray(), 0, 200_000);
        assertThat(calls.get()).isLessThan(2000);
    }
}
