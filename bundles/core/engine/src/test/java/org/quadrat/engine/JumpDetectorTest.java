package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

class JumpDetectorTest {
    private static final int SEEDS = 200;

    /** Three standard errors below 95% of the seeds. */
    private static final int LEAST_COVERED = 181;

    private static Study study(double p, String formula) {
        return Study.EMPTY
                .plusInput("b", "bernoulli:p=" + p)
                .plusInput("x", "uniform:min=0:max=1")
                .plusInput("z", "uniform:min=0:max=1")
                .plusFormula("y", formula);
    }

    private static List<Result> runs(Study study, Settings settings) {
        return Fixtures.runs(study, settings, SEEDS);
    }

    @ParameterizedTest
    @CsvSource({
        "0.21, 10*b + x, sobol, 1024, 2.6",
        "0.21, 10*b + x, lhs, 24, 2.6",
        "0.001, 10*b + x, sobol, 1024, 0.51",
        "0.0001, 10*b + x, sobol, 131072, 0.501",
        "0.2101, exp(x + z) + 2*b, sobol, 1024, 3.372692442012559",
        "0.5, z + 0.3*(x > 0.7899), sobol, 1024, 0.56303",
        "0.51, z + 10*b*(x > 0.49), sobol, 16, 3.101"
    })
    void theIntervalCoversTheMeanOfAnOutputThatJumps(double p, String formula, String sampler, long n, double truth) {
        Coverage coverage = Coverage.of(runs(study(p, formula), Fixtures.settings(sampler, n, 10)), truth);
        System.out.println(p + ", " + formula + ", " + sampler + ", " + n + ": " + coverage);
        assertThat(coverage.covered()).isGreaterThanOrEqualTo(LEAST_COVERED);
        assertThat(coverage.byStudent()).isLessThan(LEAST_COVERED);
    }

    @ParameterizedTest
    @CsvSource({
        "exp(x + z), 1024",
        "abs(x - 0.3) + z, 1024",
        "z + tanh(100*(x - 0.5)), 1024",
        "sin(2*pi*x) * (1 + 160*(z - 0.5)^4), 1024",
        "x^-0.3 + z, 16"
    })
    void aContinuousOutputIsHardlyEverTakenToJump(String formula, long n) {
        assertThat(runs(study(0.5, formula), Fixtures.settings("sobol", n, 10)))
                .filteredOn(result -> Fixtures.notes(result).matches("(?s).*(abruptly|a gap).*"))
                .hasSizeLessThanOrEqualTo(SEEDS / 100);
    }

    @Test
    void aJumpThatAllReplicatesMetAlikeIsNamedAndNoSavingIsClaimed() {
        Study study = study(0.21, "10*b + x").withSettings(Fixtures.settings("sobol", 1024, 10));
        Result result = Fixtures.QUADRAT.run(study);
        Estimate y = result.output("y");
        assertThat(y.interval().orElseThrow().upper() - y.mean())
                .isCloseTo(10 * Math.log(40) / 10_240, withinPercentage(0.1));
        assertThat(y.equivalentRandomRuns()).isEmpty();
        assertThat(result.notes())
                .filteredOn(Note::warning)
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("abruptly, by about 10, along \"b\""));
        assertThat(Fixtures.QUADRAT
                        .compare(study, List.of(Spec.parse("random"), Spec.parse("sobol")), Progress.NONE)
                        .entries()
                        .get(1)
                        .ratios())
                .isEmpty();
    }

    @Test
    void aJumpThatTwoInputsDecideTogetherShowsAsAGap() {
        assertThat(runs(study(0.5, "z + 100*b*(x > 0.5)"), Fixtures.settings("sobol", 16, 5)))
                .filteredOn(result -> Fixtures.notes(result).contains("gap of about 99"))
                .hasSizeGreaterThan(SEEDS / 2);
    }

    @Test
    void aRunToAToleranceAllowsForIt() {
        assertThat(runs(study(0.21, "10*b + x"), Settings.NONE.with(Settings.TOLERANCE, 3e-4)))
                .filteredOn(result -> Math.abs(result.output("y").mean() - 2.6) <= 3e-4)
                .hasSizeGreaterThanOrEqualTo(LEAST_COVERED);
    }

    @Test
    void anInputThatNoRunMayHaveVariedIsNamed() {
        assertThat(Fixtures.notes(Fixtures.run(study(1e-5, "1e4*b + x"), "sobol", 1024, 10)))
                .contains("All 10240 runs may have had the same value of b.");
        assertThat(Fixtures.run(study(0, "1e4*b + x"), "sobol", 1024, 10).notes())
                .isEmpty();
    }
}
