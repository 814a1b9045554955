package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example FMU, built here for both versions of FMI. Its temperature is 20 + (start - 20) exp(-k t). */
class FmuTest extends InFramework {
    private String study;

    @BeforeEach
    void readStudy() throws IOException {
        study = Files.readString(Checkout.ROOT.resolve("examples/fmu/cooling.toml"));
    }

    private void build(String... arguments) throws Exception {
        Needs.C.check();
        List<String> command =
                new ArrayList<>(List.of("sh", Checkout.example("fmu/make.sh"), arguments[0], "cooling.fmu"));
        command.addAll(List.of(arguments).subList(1, arguments.length));
        Child.run(new ProcessBuilder(command).directory(folder.toFile()), "").text();
    }

    private Outcome run(String text, String options) throws IOException {
        write("s.toml", text);
        return here("run s.toml --seed 1 --format json " + options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3"})
    void givesTheClosedForm(String version) throws Exception {
        build(version);
        Json result = run(study, "--runs 30").json();
        assertThat(result.number("/series/temperature/mean/4"))
                .isCloseTo(20 + 70 * (Math.exp(-0.5) - Math.exp(-1.5)), within(0.005));
        assertThat(result.number("/outputs/halfLife/mean")).isCloseTo(Math.log(2) * Math.log(3) / 0.05, within(1e-3));
        assertThat(result.values).doesNotContainKey("/warnings/0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3"})
    void warnsIfTheResultMovesWithTheStep(String version) throws Exception {
        build(version);
        assertThat(run(study.replace("ambient = 20", "euler = 1"), "--runs 4").err())
                .containsOnlyOnce("With half the step, body.T moved by");
    }

    /** Of 16 Sobol' points, exactly four start above 92.5. */
    @Test
    void aNativeCrashFailsOneRun() throws Exception {
        build("3", "-DCRASH_ABOVE=92.5");
        assertThat(run(study, "--n 16 --replicates 1 --on-failure skip").json().number("/failed"))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ambient = 20 | ambient = 100 | assert: the body must start warmer
            min = 0.025 | min = -1 | allows k only from 0.0
            start = "body.start", | | body.start
            "body.start" | "halfLife" | cannot be set, because the FMU calculates it
            "body.start" | "k" | would both set
            "cooling.fmu" | "s.toml" | cannot read the FMU
            [series] | stop = 30\\n[series] | is wanted at the time 35
            """)
    void aMistakeIsNamed(String text, String replacement, String message) throws Exception {
        build("2");
        assertThat(run(study.replace(text, replacement == null ? "" : replacement.replace("\\n", "\n")), "--runs 4")
                        .err())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "CoSimulation, ModelExchange, export it for co-simulation",
        "2.0, 1.0, export it for FMI 2 or 3",
        "Cooling, Other, 'but only for win32'"
    })
    void anFmuThatCannotRunHereIsRefused(String text, String replacement, String message) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("cooling.fmu")))) {
            zip.putNextEntry(new ZipEntry("binaries/win32/cooling.dll"));
            zip.putNextEntry(new ZipEntry("modelDescription.xml"));
            zip.write(Files.readString(Checkout.ROOT.resolve("examples/fmu/fmi2.xml"))
                    .replace(text, replacement)
                    .getBytes(StandardCharsets.UTF_8));
        }
        Outcome outcome = run(study, "");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }
}
