package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.quadrat.engine.Fixtures.formula;
import static org.quadrat.engine.Fixtures.integrand;
import static org.quadrat.engine.Fixtures.run;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.study.Effect;
import org.quadrat.api.study.Excerpt;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

class EffectsTest {
    /** A share from 16,000 independent runs has a standard error below 0.007. */
    @ParameterizedTest
    @CsvSource({"random, 1000, 16", "lhs, 25, 5000", "stratified, 1000000, 2", "sobol, 1024, 16"})
    void mainEffectsAreIshigamisFirstOrderIndices(String sampler, long n, long replicates) {
        Map<String, Effect> effects =
                run(integrand("ishigami"), sampler, n, replicates).excerpt().effects("y");
        assertArrayEquals(
                new double[] {0.313905, 0.442411, 0},
                effects.values().stream().mapToDouble(Effect::mainEffect).toArray(),
                0.03);
    }

    /** The truth is 1; a line through the group that holds the step misses part of it. */
    @Test
    void mostOfARareEventIsFoundToBeItsInputs() {
        assertThat(run(formula("x1 > 0.994"), "sobol", 1024, 10)
                        .excerpt()
                        .effects("y")
                        .get("x1")
                        .mainEffect())
                .isGreaterThan(0.85);
    }

    /** For normal variables with the correlation r, Spearman's is (6 / pi) asin(r / 2). */
    @Test
    void rankCorrelationsAreThoseOfTheClosedFormAtAnyScale() {
        Study study = Study.EMPTY
                .plusInput("a", "normal:mean=1e9:sd=1e-3")
                .plusInput("b", "normal:mean=0:sd=1")
                .plusInput("c", "bernoulli:p=0")
                .plusFormula("y", "1e100 * (3000 * (a - 1e9) - 4 * b)")
                .plusFormula("flat", "1");
        Excerpt excerpt = run(study, "sobol", 1024, 16).excerpt();
        assertThat(excerpt.effects("y")).containsOnlyKeys("a", "b");
        assertThat(excerpt.effects("y").get("b").rankCorrelation())
                .isCloseTo(-6 / Math.PI * Math.asin(0.4), within(0.015));
        assertThat(excerpt.effects("y").get("a").mainEffect()).isCloseTo(0.36, within(0.03));
        assertThat(excerpt.effects("flat")).isEmpty();
    }

    @Test
    void anExcerptPairsInputsWithTheirOutputsAndLeavesFailuresOut() {
        Excerpt excerpt = Fixtures.QUADRAT
                .run(formula("sqrt(x1 - 0.5)")
                        .withSettings(Fixtures.settings("lhs", 100_003, 2).with(Settings.ON_FAILURE, "skip")))
                .excerpt();
        assertThat(excerpt.runs()).isBetween(6000, 8000);
        assertArrayEquals(
                DoubleStream.of(excerpt.values("x1"))
                        .map(x -> Math.sqrt(x - 0.5))
                        .toArray(),
                excerpt.values("y"));
    }
}
