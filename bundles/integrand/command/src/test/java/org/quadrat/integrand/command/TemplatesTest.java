package org.quadrat.integrand.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.model.CostlyModel;

class TemplatesTest {
    @TempDir
    Path folder;

    /** The texts with a type are those of C's printf, but that a real number always has its point. */
    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        10.4f  :: 1.23456       :: `    1.2346`
        -8.2f  :: -1.5          :: `-1.50   `
        +08.2f :: 1.5           :: +0001.50
        12.3E  :: 12345.6       :: `   1.235E+04`
        .3g    :: 0.0123456     :: 0.0123
        5.0f   :: 12            :: `  12.`
        4d     :: 12            :: `  12`
        8      :: 3.14159265359 :: 3.141593
        8      :: -1.23456e-12  :: -1.2e-12
        6      :: 200           :: `  200.`
        """)
    void writesAValueInItsField(String format, double value, String text) {
        assertThat(FieldFormat.parse(format).apply(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        ${x:6.4f}  :: 12.5   :: 12.5000 does not fit into 6 characters
        ${x:4}     :: -1e-30 :: does not fit into 4 characters
        ${x:4d}    :: 1.5    :: 1.5 is not a whole number
        ${x:F10.4} :: 1      :: write one such as 10.4f
        """)
    void aValueThatDoesNotFitStopsTheStudy(String placeholder, double value, String reason) {
        CostlyModel model =
                new Bench(folder).with("command", "echo", placeholder).model();
        assertThatThrownBy(() -> Bench.outputs(model, value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void warnsOfAFormatThatLosesTheValues() {
        CostlyModel model =
                new Bench(folder).with("command", "echo", "${x:10.4f}").model();
        Bench.outputs(model, 1e-5);
        Bench.outputs(model, 3e-5);
        assertThat(Bench.warnings(model)).singleElement().asString().contains("${x:10.4f} leaves too few digits");
        Bench.outputs(model, 1);
        assertThat(Bench.warnings(model)).isEmpty();
    }

    @Test
    void aProgramWithFixedFieldsGetsEachValueInItsColumns() throws IOException {
        CostlyModel model = new Bench(folder)
                .constant("g", 150)
                .file("deck", "${x:10}${g:10.4f}\n")
                .with("templates", "deck")
                .with("command", "cut", "-c", "11-20", "deck")
                .model();
        assertThat(Bench.outputs(model, 1 / 3.0)).containsExactly(150.0);
        assertThat(Bench.warnings(model)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        ${x}      ${x}           :: 1
        GRID    1       ${x}    0. :: 1
        `      ${x}       2.5`   :: 1
        ${x:24}   ${x}           :: 0
        ${x} ${x}                :: 0
        R1 in out   ${x}         :: 0
        """)
    void warnsOfAPlaceholderWithoutAWidthInAFixedField(String line, int warnings) throws IOException {
        CostlyModel model = new Bench(folder)
                .file("deck", line)
                .with("templates", "deck")
                .with("command", "cat", "deck")
                .model();
        assertThat(Bench.warnings(model)).hasSize(warnings).allMatch(text -> text.contains("${x:10}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "study"})
    void aConstantCannotHideBehindABuiltInPlaceholder(String name) {
        Bench bench = new Bench(folder).constant(name, 4);
        assertThat(Bench.outputs(bench.script("echo $1").model(), 2)).containsExactly(2.0);
        assertThatThrownBy(bench.script("echo ${" + name + "}").model()::fingerprint)
                .hasMessageContaining("rename the constant");
    }

    @Test
    void aFolderIsCopiedWithAllThatItHolds() throws IOException {
        Files.createDirectories(folder.resolve("case/empty"));
        Bench bench = new Bench(folder)
                .file("case/system/settings", "y = ${x}\n")
                .file("case/mesh", "\0${x}")
                .program("case/solve", "test -d empty && test $(wc -c < mesh) -eq 5 && cat system/settings");
        assertThat(Bench.outputs(
                        bench.with("templates", "case")
                                .script("cd case && ./solve")
                                .model(),
                        0.5))
                .containsExactly(0.5);
        assertThat(Bench.outputs(
                        bench.with("templates", "case/*").script("./solve").model(), 0.5))
                .containsExactly(0.5);
        for (String name : List.of("case/mesh", "case/system/settings", "case/new")) {
            String before = bench.model().fingerprint();
            assertThat(bench.file(name, "\0").model().fingerprint()).as(name).isNotEqualTo(before);
        }
    }

    @Test
    void anOldResultInAFolderDoesNotPassForANewOne() throws IOException {
        CostlyModel model = new Bench(folder)
                .file("case/out", "y = 1\n")
                .with("templates", "case")
                .with("results", "case/out")
                .script("true")
                .model();
        assertThat(Bench.failure(model, 0)).contains("wrote no case/out");
    }

    @Test
    void refusesFoldersThatCannotBeCopied() throws IOException {
        Bench bench = new Bench(folder).file("a/deck", "").file("b/deck", "").script("true");
        assertThatThrownBy(bench.with("templates", ".").model()::fingerprint)
                .hasMessageContaining("Quadrat itself writes");
        assertThatThrownBy(bench.with("templates", "a/*", "b/*").model()::fingerprint)
                .hasMessageContaining("two templates would be copied to deck");
    }
}
