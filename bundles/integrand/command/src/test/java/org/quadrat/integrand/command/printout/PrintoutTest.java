package org.quadrat.integrand.command.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.lib.process.RunFailure;

/**
 * In the printouts, a tilde stands for a line end. The layouts are those of R 4.2, NumPy 2, Octave 7 and gfortran 12.
 */
class PrintoutTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private double[] read(Printout printout, String text) throws IOException, RunFailure {
        return printout.read(Files.writeString(folder.resolve("printed"), text.replace('~', '\n')), (topic, note) -> {
            if (note.warning()) {
                warnings.add(note.text());
            }
        });
    }

    private double[] read(String outputs, String text) throws IOException, RunFailure {
        return read(new Printout(List.of(outputs.split(",", -1))), text);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        # Names
        a = 1.5~b: 2500 m
        Converged: b = 2500, a = 1.5
        The result is a = 1.5 and b = 2500.
        step 1: a = 9, b = 9~step 2: a = 1.5, b = 2500
        a (m) = 1.5~b [Pa] = 2500
        initial a = 9~a = 1.5~b = 2500~wrote a to out2.txt
        Result(b=2500, a=1.5)
        name,value~b,2500~a,1.5
        # Headers
        b,a~2500,1.5
        B;A~2500;1.5
        b [Pa],t,a (m)~2500,9,1.5
        b a~Pa m~2500 1.5
        | b | a |~|---|---|~| 2500 | 1.5 |
        case b a~base 2500 1.5
        b,a~9,9~b,a~2500,1.5
        # JSON
        {"b": 2500, "a": 1.5}
        starting~{~ "results": {"b": [2500], "a": "1.5"},~ "steps": 3~}
        {"a": 9, "b": 9}~{"a": 1.5, "b": 2.5e3}
        [~ 1.5,~ 2500~]
        # R
        [1]    1.5 2500.0
        `     b      a ~2500.0    1.5 `
        `     b   a~1 2500 1.5`
        `        b   a~[1,] 2500 1.5`
        `     [,1] [,2]~[1,]  1.5 2500`
        $b~[1] 2500~~$a~[1] 1.5~
        [[1]]~[1] 1.5~~[[2]]~[1] 2500~
        "","b","a"~"1",2500,1.5
        [1] "a = 1.5"~[1] "b = 2500"
        # NumPy
        [1.5e+00 2.5e+03]
        array([1.5e+00, 2.5e+03], dtype=float32)
        [[1.5e+00]~ [2.5e+03]]
        (np.float64(1.5), np.float64(2500.0))
        {'b': np.float64(2500.0), 'a': np.float64(1.5)}
        `# b a~2.500000000000000000e+03 1.500000000000000000e+00`
        # MATLAB and Octave
        b =~~        2500~~a =~~    1.5000~
        ans =~~   1.5000e+00   2.5000e+03~
        v =~~  1.0e+03 *~~   0.001500000000000   2.500000000000000~
        v =~~  1.0e+03 *~~ Column 1:~~   0.001500~~ Column 2:~~   2.500000~
        v =~~   1000 *~~   0.001500~   2.500000~
        Common scale factor is 1000~~   0.001500   2.500000
        b =~~   1.0e+03 *~~    2.5000~~a =~~    1.5000
        # Fortran
        ` a =   1.5000000000000000      b =   2500.0000000000000     `
        `  0.1500000D+01  0.2500000Q+04`
        `  0.1500000+001  0.2500000+004`
        ********~1.5 2500~********
        # Other text
        Running a model, release 1.2.3~1.5 2500~done after 12 steps
        """)
    void readsTheUsualFormsWithoutAWarning(String text) throws IOException, RunFailure {
        assertThat(read("a,b", text)).containsExactly(1.5, 2500);
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsAnExponentOfThreeDigitsWithoutItsLetter() throws IOException, RunFailure {
        assertThat(read("a,b", "a = 0.5000000-104, b = -1.250+200")).containsExactly(0.5e-104, -1.25e200);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        y = 1 (first guess)~Converged: y = 2 :: 2 :: y = 1 (first guess)
        y = 1~{"y": 2}                       :: 2 :: y = 1
        y = 1~final y = 2                    :: 1 :: final y = 2
        y = 1~The final value of y is 2      :: 1 :: y is 2
        y = 1~Y = 2                          :: 1 :: Y = 2
        y = 1~<y>2</y>                       :: 1 :: <y>2</y>
        y = 1~[1] 2                          :: 1 :: [1] 2
        y = 1~step y~1 3~2 4                 :: 1 :: column = "y", row = -1
        y = 1 x 10^3                         :: 1 :: 10^3
        1~Converged to 2.5                   :: 1 :: Converged to 2.5
        1~********                           :: 1 :: ********
        """)
    void warnsOfAnotherValueThatMayBeMeant(String text, double taken, String other) throws IOException, RunFailure {
        assertThat(read("y", text)).containsExactly(taken);
        assertThat(warnings).singleElement().asString().contains(other, "[model.find]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        b,c~2,1                      :: b = { column = "b" }
        time,b~0.5,2                 :: names b but not every output
        max_b,max_a~2,1              :: names the outputs in another order
        1.0e+03 *~~  0.0015   2.5000 :: fewer than three significant digits
        """)
    void warnsOfNumbersInDoubt(String text, String warning) throws IOException, RunFailure {
        read("a,b", text);
        assertThat(warnings).isNotEmpty().allMatch(each -> each.contains(warning));
    }

    @Test
    void warnsIfARunGivesItsValueInAnotherPlaceThanTheOthers() throws IOException, RunFailure {
        Printout printout = new Printout(List.of("y"));
        read(printout, "initial y = 1~y = 2");
        read(printout, "initial y = 1~steps = 4, y = -3");
        assertThat(warnings).isEmpty();
        read(printout, "initial y = 1");
        assertThat(warnings).singleElement().asString().contains("initial y = 1", "in another");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        y   :: y = 1~y = *****      :: Fortran prints asterisks
        a,b :: 1.5 *******          :: Fortran prints asterisks
        a,b :: 2500.252500.25       :: 1 number for the 2 outputs
        a,b :: 1.500-104-2.500E+03  :: 1 number for the 2 outputs
        a,b :: [1] 1e-10    NA      :: "NA" for b
        y   :: {"y": null}          :: "null" for y
        y   :: y = 1 + 2i           :: "1 + 2i" for y
        y   :: y = [1, 2]           :: "[1, 2]" for y
        y   :: y = 1,234.5          :: "1,234.5" for y
        y   :: max y = 3~min y = 1  :: is ambiguous
        y   :: {"y": [2.5, 3]}      :: y = { path = "y[1]" }
        a,b :: t,b,a~0,2,1~1,4,3    :: a = { column = "a", row = -1 }
        a,b :: b;a~2,5;1,5          :: print a decimal point
        a,b :: b,a~2,               :: "" for a
        y   :: {"y": 2.5, "n":      :: cut short
        a,b :: [1.5, 2.             :: cut short
        """)
    void failsARunThatHasNoSureValue(String outputs, String text, String reason) {
        assertThatThrownBy(() -> read(outputs, text))
                .isInstanceOf(RunFailure.class)
                .hasMessageContaining(reason);
    }
}
