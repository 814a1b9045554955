package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that the commands give the right means for tables as R, pandas and spreadsheets save them. */
class SavedTablesTest extends InFramework {
    /** A slash ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0,1/11.5,7/12.5,8/13.5,9      | 0/40/41/45             | y     | 42
        ,0,1/0,11.5,7/1,12.5,8/2,13,9 | ,0/0,40/1,41/2,45      | y     | 42
        a/1/2/3/4                     | burst/True/False/True/True | burst | 0.75
        a/1/2/3/4                     | burst/FALSE/FALSE/TRUE/TRUE | burst | 0.5
        """)
    void analyzeFindsTheMean(String design, String results, String output, double mean) throws IOException {
        write("x.csv", design.replace('/', '\n'));
        write("y.csv", results.replace('/', '\n'));
        assertThat(here("analyze x.csv y.csv --format json").json().number("/outputs/" + output + "/mean"))
                .isCloseTo(mean, within(1e-12));
    }

    @Test
    void aFormulaMayUseNamesWithDotsAndBlanks() throws IOException {
        write("data.csv", "Pipe.Length,mass (kg/m)\n2,5\n3,10\n");
        write("s.toml", """
            [dependence]
            table = "data.csv"
            [outputs]
            mass = "Pipe.Length * `mass (kg/m)`"
            """);
        assertThat(here("run s.toml --seed 1 --format json").json().number("/outputs/mass/mean"))
                .isCloseTo(20, within(1e-9));
    }
}
