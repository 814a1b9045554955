package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks inputs that have no spread, and outputs whose spread is only rounding error. */
class NoSpreadTest extends InFramework {
    private static final String IDENTITY = """
        [inputs]
        t = { dist = "uniform", min = 1, max = 9 }
        u = { dist = "uniform", min = 0, max = 1 }
        [outputs]
        flat = "sqrt(t)^2 / t"
        fine = "1e9 + 1e-3 * u"
        """;

    @Test
    void roundingErrorHasNoIndices() throws IOException {
        write("s.toml", IDENTITY);
        Json json = here("sensitivity s.toml --seed 1 --format json").json();
        assertThat(json.text("/outputs/flat/inputs/t/total/value")).isEqualTo("null");
        assertThat(json.number("/outputs/fine/inputs/u/total/value"))
                .isCloseTo(1, within(4.5 * json.number("/outputs/fine/inputs/u/total/standardError")));
        assertThat(json.under("/warnings").values())
                .singleElement()
                .asString()
                .contains("\"flat\"", "is only rounding error");
    }

    @Test
    void roundingErrorHasNoVerdictsOnStratifying() throws IOException {
        write("s.toml", IDENTITY);
        Json json = here("variance s.toml --strata 4 --max-evaluations 1e5 --seed 1 --format json")
                .json();
        assertThat(json.text("/outputs/flat/reduces")).isEqualTo("null");
        assertThat(json.under("/warnings").values())
                .filteredOn(warning -> warning.contains("rounding error"))
                .singleElement()
                .asString()
                .contains("\"flat\"");
    }

    /** The count k is 0, 1 or 2, so its mean is 1. Each x has no spread where k is 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        dist = "normal", mean = "5 * k", sd = "sqrt(k)"    | 5
        dist = "poisson", mean = "3 * k"                   | 3
        dist = "uniform", min = 0, max = "4 * k"           | 2
        dist = "gamma", shape = "k", scale = 6             | 6
        dist = "triangular", min = 0, mode = 0, max = "3*k" | 1
        """)
    void aSpreadThatReachesZeroInSomeRunsLeavesTheMeanRight(String distribution, double mean) throws IOException {
        write("s.toml", """
            [inputs]
            k = { dist = "integer", min = 0, max = 2 }
            x = { %s }
            [outputs]
            y = "x"
            """.formatted(distribution));
        Json json = here("run s.toml --replicates 30 --seed 1 --format json").json();
        assertThat(json.number("/outputs/y/standardError")).isLessThan(0.01);
        assertThat(json.number("/outputs/y/mean"))
                .isCloseTo(mean, within(4.5 * json.number("/outputs/y/standardError")));
    }

    @Test
    void anInputWithNoSpreadIsAFixedValue() throws IOException {
        write("s.toml", """
            [inputs]
            x = { dist = "lognormal", meanlog = 2, sdlog = 0 }
            [outputs]
            y = "x"
            """);
        assertThat(here("run s.toml --seed 1 --format json").json().number("/outputs/y/mean"))
                .isCloseTo(Math.E * Math.E, within(1e-14));
    }
}
