package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quadrat.engine.Fixtures.QUADRAT;
import static org.quadrat.engine.Fixtures.formula;
import static org.quadrat.engine.Fixtures.notes;
import static org.quadrat.engine.Fixtures.run;
import static org.quadrat.engine.Fixtures.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.Origin;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Quantile;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

@Tag("slow")
class QuantilesTest {
    private static Settings at(double... probabilities) {
        return Settings.NONE.withQuantiles(probabilities);
    }

    /** x1 + x2 has the quantile sqrt(2p) below the median. Coverage over 1,500 seeds has the standard error 0.0056. */
    @ParameterizedTest
    @CsvSource({
        "x1 + x2, lhs, 200, 10, 0.5, 1, 0.97",
        "x1 + x2, lhs, 5, 400, 0.02, 0.2, 0.97",
        "x1 + x2, random, 500, 1, 0.92, 1.6, 0.985",
        "x1 + x2, stratified, 100, 5, 0.98, 1.8, 1",
        "x1, lhs, 100, 10, 0.3, 0.3, 1",
        "floor(4 * x1), random, 50, 10, 0.51, 2, 1",
        "x1, uneven, 2, 300, 0.5, 0.5, 0.975"
    })
    void intervalsCoverTheTruth(
            String output, String sampler, long n, long replicates, double p, double truth, double atMost) {
        Quadrat quadrat = Fixtures.engine(new UnevenSampler());
        Study study = formula(output)
                .withSettings(settings(sampler, n, replicates).with(Settings.THREADS, 1L))
                .withSettings(at(p));
        long covered = LongStream.range(0, 1500)
                .filter(seed -> quadrat.run(study.withSettings(Settings.NONE.withSeed(seed)))
                        .output("y")
                        .quantiles()
                        .get(p)
                        .interval()
                        .orElseThrow()
                        .contains(truth))
                .count();
        assertThat(covered / 1500.0).isBetween(0.95 - 3.5 * 0.0056, atMost);
    }

    /** The greatest of five uniforms has the mean 5/6 and the variance 5/252. */
    @Test
    void theValueComesFromAllPointsAndNotFromSmallReplicates() {
        Quantile quantile = run(formula("x1").withSettings(at(0.99)), "random", 5, 20_000)
                .output("y")
                .quantiles()
                .get(0.99);
        assertThat(quantile.value().orElseThrow()).isCloseTo(0.99, within(4.5 * Math.sqrt(0.0099 / 1e5)));
        assertThat(quantile.replicateMean()).isCloseTo(5.0 / 6, within(4.5 * Math.sqrt(5.0 / 252 / 20_000)));
        assertThat(quantile.replicateVariance().orElseThrow())
                .isCloseTo(5.0 / 252, withinPercentage(450 * Math.sqrt(3.2 / 20_000)));
    }

    @Test
    void aQuantileIsTheFirstValueThatReachesItsProbability() {
        Map<Double, Quantile> quantiles = run(formula("x1").withSettings(at(0.1, 0.3, 0.7)), "lhs:centered=true", 10, 7)
                .output("y")
                .quantiles();
        assertThat(quantiles.values().stream()
                        .mapToDouble(each -> each.value().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {0.05, 0.25, 0.65}, within(1e-15));
    }

    @Test
    void saysWhereThereAreTooFewPoints() {
        Result result = run(formula("x1").withSettings(at(0.98, 0.999)), "lhs", 10, 10);
        assertThat(result.output("y").quantiles().get(0.98).value()).isPresent();
        assertThat(result.output("y").quantiles().get(0.98).interval()).isEmpty();
        assertThat(result.output("y").quantiles().get(0.999).value()).isEmpty();
        assertThat(notes(result))
                .contains(
                        "too few runs for an interval of the quantile at 0.98",
                        "too few runs for the quantile at 0.999");
    }

    @Test
    void theCdfIsTheMeanOfAnEvent() {
        Result result = run(
                formula("x1 + x2")
                        .plusFormula("low", "y <= 0.5")
                        .withSettings(Settings.NONE.with("cdf", List.of("-1,0.5"), Origin.NONE)),
                "lhs",
                100,
                10);
        assertThat(result.output("y").cdf().get(0.5))
                .usingRecursiveComparison()
                .ignoringFields("cdf")
                .isEqualTo(result.output("low"));
        assertThat(result.output("y").cdf().get(-1.0).interval().orElseThrow().upper())
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"25, 500", "5000, 7", "2200000, 2"})
    void anyNumberOfThreadsGivesTheSameBitsOnBothSidesOfTheCapacity(long n, long replicates) {
        Study study =
                formula("x1 + x2").withSettings(settings("lhs", n, replicates)).withSettings(at(0.02, 0.5));
        Result one = QUADRAT.run(study.withSettings(Settings.NONE.with(Settings.THREADS, 1L)));
        assertThat(QUADRAT.run(study.withSettings(Settings.NONE.with(Settings.THREADS, 7L)))
                        .outputs())
                .isEqualTo(one.outputs());
        assertThat(one.output("y").quantiles().get(0.02).value().orElseThrow())
                .isCloseTo(0.2, within(4.5 * Math.sqrt(0.0196 / (double) (n * replicates)) / 0.2));
        assertThat(notes(one).contains("histogram")).isEqualTo(n > 1 << 21);
    }
}
