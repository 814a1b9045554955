package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.study.Study;

/** Outputs whose intervals are known to fall short, and the manual's advice for them. */
@Tag("slow")
class BlindSpotTest {
    private static final int SEEDS = 400;

    /** Three standard errors below 95% of the seeds. */
    private static final int LEAST_COVERED = 367;

    private static long covered(String formula, double truth, long n, long replicates) {
        Study study = Study.EMPTY
                .plusInput("u", "normal:mean=0:sd=1")
                .plusInput("v", "normal:mean=0:sd=1")
                .plusInput("x", "uniform:min=0:max=1")
                .plusFormula("y", formula);
        return Fixtures.runs(study, Fixtures.settings("sobol", n, replicates), SEEDS).stream()
                .filter(result -> result.output("y").interval().orElseThrow().contains(truth))
                .count();
    }

    /** The first truth is 10 (phi(c) - c (1 - Phi(c))), the second 1/2 + Phi(0.025)^2 / 2, and the third e^2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "v + 10*max(0, u - 2.5); 0.02004137",
                "x + 0.5*(u < 0.025)*(v < 0.025); 0.63003599",
                "exp(2*u); 7.3890561"
            })
    void tenReplicatesFallShortAndAHundredDoBetter(String formula, double truth) {
        long few = covered(formula, truth, 16, 10);
        long many = covered(formula, truth, 16, 100);
        System.out.println(formula + ": " + few + " of " + SEEDS + ", and with 100 replicates " + many);
        assertThat(few).isLessThan(LEAST_COVERED).isLessThan(many);
    }
}
