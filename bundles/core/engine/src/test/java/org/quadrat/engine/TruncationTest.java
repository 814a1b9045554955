package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Study;

/** Ranges that lie beyond the reach of the cdf. */
class TruncationTest {
    /**
     * The first mean is that of SciPy's truncnorm(-47, -46, 50, 1). The second is a + 1/a - 2/a^3 + 10/a^5 for a = 40,
     * from the series for Mills' ratio. An exponential has no memory, and a very narrow range is uniform.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal:mean=50:sd=1:truncate=3,4 | 3.978281 | 1e-6",
                "normal:mean=0:sd=1:truncate=40,inf | 40.02496885 | 1e-6",
                "exponential:mean=2:truncate=2000,inf | 2002 | 1e-4",
                "gamma:shape=2:scale=1:truncate=1000,inf | 1001.000999 | 1e-4",
                "normal:mean=0:sd=1:truncate=1,1.000000000001 | 1.0000000000005 | 1e-15"
            })
    void theMeanIsRightAndTheUserIsAskedToCheckTheBounds(String distribution, double mean, double error) {
        Result result =
                Fixtures.run(Study.EMPTY.plusInput("x", distribution).plusFormula("y", "x"), "sobol", 65_536, 4);
        assertThat(result.output("y").mean()).isCloseTo(mean, within(error));
        assertThat(Fixtures.notes(result)).contains("holds almost none");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform:min=0:max=1:truncate=2,3",
                "lognormal:meanlog=0:sdlog=1:truncate=-2,-1",
                "normal:mean=0:sd=1:truncate=1,1"
            })
    void aRangeWithNoProbabilityIsRefused(String distribution) {
        assertThatThrownBy(() ->
                        Fixtures.run(Study.EMPTY.plusInput("x", distribution).plusFormula("y", "x"), "lhs", 4, 2))
                .hasMessageContaining("leaves no probability");
    }
}
