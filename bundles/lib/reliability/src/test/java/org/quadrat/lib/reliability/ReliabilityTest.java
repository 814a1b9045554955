package org.quadrat.lib.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.statistics.RunningMoments;

class ReliabilityTest {
    private static double[][] cube(int dimension, int count) {
        return new EvenPoints(dimension, count, RandomKey.of(1), Plugins.of()).rows(0, count);
    }

    /** Under any proposal the weights have the mean 1, and give the moments of the standard normal distribution. */
    @Test
    void aMixturesWeightsMatchItsPoints() {
        List<double[]> axes = List.of(new double[] {0.6, 0, 0.8, 0}, new double[] {0.8, 0, -0.6, 0});
        Component slanted = new Component(new double[] {1, -1, 0.5, 0}, axes, new double[] {0.5, 2}, 1.2);
        Mixture mixture =
                new Mixture(List.of(new Mixture.Part(3, slanted, 0), new Mixture.Part(1, Component.round(4, 1.3), 0)));
        double[][] points = mixture.transform(cube(4, 50_000));
        for (ToDoubleFunction<double[]> unitMean :
                List.<ToDoubleFunction<double[]>>of(z -> 1, z -> 1 + z[0], z -> z[2] * z[2], z -> 1 + z[0] * z[2])) {
            RunningMoments moments = new RunningMoments();
            Stream.of(points)
                    .forEach(point -> moments.add(Math.exp(mixture.logWeight(point)) * unitMean.applyAsDouble(point)));
            assertThat(moments.mean()).isCloseTo(1, within(4.5 * Math.sqrt(moments.variance() / points.length)));
        }
    }

    @Test
    void aTrendFindsThePlaneOfAnyMonotoneMargin() {
        double[][] points = new Mixture(List.of(new Mixture.Part(1, Component.round(3, 2), 0))).transform(cube(3, 400));
        Trend.Regression regression = new Trend.Regression(points);
        Trend trend = regression
                .trend(Stream.of(points)
                        .mapToDouble(z -> Math.expm1(2 - 0.6 * z[0] + 0.8 * z[1]))
                        .toArray())
                .orElseThrow();
        assertThat(trend.isExact()).isTrue();
        assertThat(trend.direction()).containsExactly(new double[] {0.6, -0.8, 0}, within(1e-3));
        assertThat(trend.halfSpace().distance()).isCloseTo(2, within(0.01));
        assertThat(regression
                        .trend(Stream.of(points)
                                .mapToDouble(z -> 2 - z[0] + 0.1 * z[1] * z[1])
                                .toArray())
                        .orElseThrow()
                        .isExact())
                .isFalse();
    }

    @Test
    void theNearestCommonPointUsesOnlyTheHalfSpacesThatBind() {
        HalfSpace right = new HalfSpace(new double[] {1, 0}, 2);
        assertThat(HalfSpace.nearestCommonPoint(List.of(new HalfSpace(new double[] {0.6, 0.8}, 1), right))
                        .orElseThrow())
                .containsExactly(new double[] {2, 0}, within(1e-8));
        assertThat(HalfSpace.nearestCommonPoint(List.of(new HalfSpace(new double[] {0.6, 0.8}, 2), right))
                        .orElseThrow())
                .containsExactly(new double[] {2, 1}, within(1e-8));
        assertThat(HalfSpace.nearestCommonPoint(List.of(new HalfSpace(new double[] {-1, 0}, -1), right)))
                .isEmpty();
    }

    @Test
    void equalValuesKeepTheirOrder() {
        assertThat(Weights.order(new double[] {2, 0.0, Double.POSITIVE_INFINITY, -0.0, 2, -1}))
                .containsExactly(5, 1, 3, 0, 4, 2);
    }
}
