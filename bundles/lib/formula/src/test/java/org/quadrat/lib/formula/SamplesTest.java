package org.quadrat.lib.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.InvalidInputException;

class SamplesTest {
    /** The value for the samples x = (4, 1, 7, 2) and z = (1, 2). */
    private static double value(String formula) {
        Program program = new Program(Map.of());
        List.of("x[1]", "x[2]", "x[3]", "x[4]", "z[1]", "z[2]").forEach(name -> program.addVariable(name, false));
        program.addFormula("y", formula);
        double[][] outputs = new double[1][1];
        program.compile().evaluate(new double[][] {{4}, {1}, {7}, {2}, {1}, {2}}, outputs, 1);
        return outputs[0][0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x[1] - x[1 + 1]^2              | 3
        sum((x - mean(x))^2)           | 21
        sd(x)^2 + var(z)               | 7.5
        median(x) + median(x, 100)     | 7
        max(x) - min(x)                | 6
        sum(max(x, 3))                 | 17
        sort(x)[count(x) - 1]          | 4
        sum(sort(-x) * sort(x))        | -30
        median(abs(x - median(x)))     | 1.5
        mean(x > 1) + prod(x, z)       | 112.75
        sum(if(x > 3, x, 0))           | 11
        median(sqrt(x - 2))            | NaN
        """)
    void computesStatistics(String formula, double expected) {
        if (Double.isNaN(expected)) {
            assertThat(value(formula)).isNaN();
        } else {
            assertThat(value(formula)).isCloseTo(expected, within(1e-13));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x - 1|sample of 4 values",
                "sum(x + z)|column 7 of the formula: samples of 2 and 4",
                "x[0]|from 1 to 4",
                "x[z[1]]|fixed whole number",
                "sd(x[1])|two or more"
            })
    void refusesWhatHasNoMeaning(String formula, String message) {
        assertThatThrownBy(() -> value(formula))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
