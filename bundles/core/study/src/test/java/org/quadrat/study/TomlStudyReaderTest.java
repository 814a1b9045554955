package org.quadrat.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Origin;
import org.quadrat.api.study.Formula;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

class TomlStudyReaderTest {
    private static final String STUDY = """
        title = "Höhe"
        [inputs]
        z = { dist = "normal", mean = 0.1, sd = "g/2", truncate = [0, inf] }
        höhe = { dist = "categorical", values = [1, 2.5] }
        [constants]
        g = 9
        half = "g / 2"
        [model]
        integrand = "ishigami:a=2"
        b = 0.5
        [outputs]
        tall = '''
        höhe == 1'''
        [sampling]
        n = 1e6
        sampler = "lhs:centered=true"
        """;

    @TempDir
    Path folder;

    private Study read(byte[] bytes) throws IOException {
        return new TomlStudyReader().read(Files.write(folder.resolve("study.toml"), bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, false, LF",
        "windows-1252, false, CR"
    })
    void readsEveryPartHoweverItWasSaved(String charset, boolean mark, String lineEnd) throws IOException {
        Study study = read(((mark ? "\ufeff" : "")
                        + STUDY.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(Charset.forName(charset)));
        assertThat(study.title()).isEqualTo("Höhe");
        assertThat(study.inputs())
                .extracting(input -> input.name() + " " + input.distribution())
                .containsExactly("z normal:mean=0.1:sd=g/2:truncate=0,inf", "höhe categorical:values=1,2.5");
        assertThat(study.inputs().get(1).distribution().origin())
                .isEqualTo(new Origin(folder.resolve("study.toml") + ":4", folder));
        assertThat(study.constants()).isEqualTo(Map.of("g", 9.0, "half", 4.5));
        assertThat(study.integrand().orElseThrow()).hasToString("ishigami:a=2:b=0.5");
        assertThat(study.formulas()).extracting(Formula::text).containsExactly("höhe == 1");
        assertThat(study.settings().find(Settings.N)).contains(1_000_000L);
        assertThat(study.settings().find(Settings.SAMPLER).orElseThrow()).hasToString("lhs:centered=true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [input]                                   | 1: unknown key "input"; did you mean "inputs"?
        [sampling];replicate = 3                  | 2: unknown sampling option "replicate"; did you mean "replicates"?
        [sampling];;n = 2.5                       | 3: n must be a whole number, but is 2.5
        [sampling];confidence = 95                | 2: confidence must lie between 0 and 1
        [inputs];x = 3                            | a fixed value goes under [constants]
        [inputs];x = { type = "normal" }          | 2: "x" needs the key dist
        [inputs];x = { dist = "normal", sd = 0,5 } | decimal comma
        [inputs];x = { dist = “normal” }          | straight quotes
        [outputs];y = x + 1                       | formulas need quotes
        [outputs];y = "1";y = "2"                 | 3: not valid TOML
        [constants];g = nan                       | 2: "g" must be a finite number
        inputs = 3                                | must be a table
        """)
    void namesTheLineAndTheSlip(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n').getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("study.toml:")
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsNoStudy() {
        assertThatThrownBy(() -> read(new byte[Limits.STUDY_BYTES + 1])).hasMessageContaining("limit of 10 MB");
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 7}))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> new TomlStudyReader().read(folder.resolve("none.toml")))
                .hasMessageEndingWith("none.toml: no such file or folder");
    }
}
