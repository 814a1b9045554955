package org.quadrat.lib.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static double value(String formula) {
        Program program = new Program(Map.of(
                "Stem.Height",
                2.0,
                "Mass..kg.",
                3.0,
                "Bay 3",
                5.0,
                "load (kN)",
                7.0,
                "and",
                11.0,
                "a`b",
                13.0,
                "2nd",
                17.0,
                "x[1]",
                19.0,
                "wall-thickness",
                23.0));
        return program.constantValue(formula).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Stem.Height * Mass..kg.     | 6
        `Stem.Height`^2             | 4
        `Bay 3`*`load (kN)`         | 35
        `and` + (1 and.5)           | 12
        `a``b` + `2nd`              | 30
        `x[1]` + `x`[1]             | 38
        -`wall-thickness`           | -23
        """)
    void readsAnyName(String formula, double expected) {
        assertThat(value(formula)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        2 * Bay 3          | column 5 of the formula: the name "Bay 3" needs backticks; write `Bay 3`
        load (kN) / 2      | write `load (kN)`
        1 + wall-thickness | write `wall-thickness`
        2nd + 1            | write `2nd`
        and + 1            | write `and`
        wall_thickness     | did you mean "wall-thickness"? (write `wall-thickness`, with the backticks)
        `Bay 4`            | unknown name "Bay 4"; did you mean "Bay 3"?
        'Bay 3'            | put a name between backticks
        `Bay 3 + 1         | this backtick is not closed
        `x[2]`             | unknown name "x[2]"
        """)
    void saysHowToWriteAName(String formula, String message) {
        assertThatThrownBy(() -> value(formula)).hasMessageContaining(message);
    }
}
