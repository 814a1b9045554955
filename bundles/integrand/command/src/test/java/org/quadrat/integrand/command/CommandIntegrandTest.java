package org.quadrat.integrand.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Origin;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.testkit.PluginContract;

class CommandIntegrandTest extends PluginContract<Integrand> {
    @TempDir
    Path folder;

    @Override
    protected Integrand plugin() {
        return new CommandIntegrand();
    }

    private CostlyModel model(String more, String... command) {
        Spec spec = Spec.parse("command:outputs=a,b:folder=runs" + more, new Origin("s.toml:1", folder))
                .with("command", List.of(command));
        return (CostlyModel) plugin().create(new ModelRequest(
                Options.of(plugin().options(), spec), List.of(Input.uniform("x", 0, 1)), Map.of("g", 9.5)));
    }

    /** Run 7 at x = 1e-7/3 of a script, which gets x as $1. */
    private Batch run(String more, String script) {
        Batch batch = new Batch(7, 1, new double[][] {{1e-7 / 3}}, new double[2][1]);
        model(more, "sh", "-c", script, "sh", "${x}").evaluate(batch);
        return batch;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo $1 1.5D+03",
                "printf 'step 1 of 2\\r\\n%s,1500\\r\\n' $1",
                "echo 3; echo b = 1; echo a=$1, b: 1.5e3 m; echo ab = 4; echo error in b = 0",
                "cat; head -c 30000000 /dev/zero; yes noise | head -n 300000 >&2; echo; echo $1; echo 1500"
            })
    void readsWhatIsPrintedWithEveryDigit(String script) {
        Batch batch = run("", script);
        assertThat(batch.failures()).isEmpty();
        assertThat(List.of(batch.output(0)[0], batch.output(1)[0])).containsExactly(1e-7 / 3, 1500.0);
        assertThat(folder.resolve("runs")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        echo 1 2; echo diverged >&2; exit 3 | exit code 3. Its error output ends:
        echo 1                              | 1 number for the 2 outputs
        echo 1,5 2,5                        | more numbers than
        echo a = 1,5; echo b = 2            | "1,5" for a, which is no number
        echo a = 1.5 E+03; echo b = 2       | "1.5 E+03" for a
        echo a = 1                          | no b = value
        echo 1 nan                          | "b" is NaN
        """)
    void aFailedRunSaysWhyAndKeepsItsFolder(String script, String reason) {
        String failure = run(":retries=1", script).failures().get(0);
        assertThat(failure).contains("last of 2 attempts", reason);
        assertThat(Path.of(failure.substring(failure.indexOf("kept: ") + 6)).resolve("stdout.txt"))
                .isNotEmptyFile();
        assertThat(folder.resolve("runs").toFile().list()).hasSize(1);
    }

    @Test
    void aRetryMaySucceed() {
        assertThat(run(":retries=1", "mkdir ../once && exit 1; echo 1 2").failures())
                .isEmpty();
    }

    @Test
    void aTimeOutEndsTheWholeTree() throws Exception {
        assertThat(run(":timeout=1", "(sleep 200 & echo $! > ../orphan); sleep 200 & echo $! > ../child; wait")
                        .failures()
                        .get(0))
                .contains("timed out after 1 s");
        for (String name : List.of("orphan", "child")) {
            // One that has ended but is not yet reaped has no command.
            assertThat(ProcessHandle.of(Long.parseLong(
                                    Files.readString(folder.resolve("runs").resolve(name))
                                            .strip()))
                            .flatMap(process -> process.info().command()))
                    .as(name)
                    .isEmpty();
        }
    }

    @Test
    void fillsTemplatesAndReadsAResultsFile() throws IOException {
        Files.write(
                folder.resolve("deck.inp"), "höhe ${run} ${ g } $${x} $x\r\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(run(":templates=deck.inp:results=out.txt", "cp deck.inp ../seen; echo 9; echo 1 2 > out.txt")
                        .output(1))
                .containsExactly(2);
        assertThat(folder.resolve("runs/seen"))
                .hasBinaryContent("höhe 7 9.5 ${x} $x\r\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(run(":results=out.txt", "true").failures().get(0)).contains("wrote no out.txt");
    }

    @Test
    void speaksDakotasProtocol() throws IOException {
        assertThat(run(":protocol=dakota", "cp $2 ../seen; printf '1.5D+03 f\\n 2\\n' > $3")
                        .output(0))
                .containsExactly(1500);
        assertThat(Files.readAllLines(folder.resolve("runs/seen")).stream().map(String::strip))
                .containsExactly(
                        "1 variables",
                        Placeholders.number(1e-7 / 3) + " x",
                        "2 functions",
                        "1 ASV_1:a",
                        "1 ASV_2:b",
                        "1 derivative_variables",
                        "1 DVV_1:x",
                        "0 analysis_components",
                        "7 eval_id",
                        "0 metadata");
        assertThat(run(":protocol=dakota", "echo ' FAILED' > $3").failures().get(0))
                .contains("FAILED");
        assertThat(run(":protocol=dakota", "echo 1 b 2 a > $3").failures().get(0))
                .contains("driver's order");
    }

    @Test
    void aMissingFileThatItDependsOnIsNamed() {
        assertThatThrownBy(model(":depends=mesh", "echo", "${x}")::files).hasMessageContaining("mesh: no such file");
    }

    @Test
    void theFingerprintFollowsWhatCouldChangeAnOutput() throws IOException {
        Set<String> seen = new HashSet<>();
        List<String> files = List.of("model.sh", "deck.inp", "mesh");
        for (String name : files) {
            Files.writeString(folder.resolve(name), "1");
        }
        Function<String, String> fingerprint = more -> model(
                        ":templates=deck.inp:depends=mesh:writes=state,all.txt,calls.log,log.csv" + more,
                        "sh",
                        "-c",
                        "sh '${study}/model.sh' ${x} >> ${study}/all.txt",
                        "${study}/calls.log",
                        "${study}/log.csv",
                        "${study}/state")
                .fingerprint();
        assertThat(fingerprint.apply(""))
                .isEqualTo(fingerprint.apply(":timeout=5:retries=2"))
                .matches(seen::add);
        for (String name : List.of("all.txt", "calls.log", "log.csv", "state")) {
            Files.writeString(folder.resolve(name), "written by a run");
        }
        assertThat(seen).contains(fingerprint.apply(""));
        assertThatThrownBy(model(":templates=model.sh", "sh", "${study}/model.sh", "${x}")::fingerprint)
                .hasMessageContaining("placeholders unfilled");
        for (String name : files) {
            Files.writeString(folder.resolve(name), "2");
            assertThat(fingerprint.apply("")).as(name).matches(seen::add);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "no-such-program|${x}|cannot find the program",
                "${x}|1|no placeholder but",
                "sh|${X}|did you mean \"x\"?",
                "sh|x|is given no input"
            })
    void refusesBeforeAnythingRuns(String program, String argument, String message) {
        assertThatThrownBy(model("", program, argument)::fingerprint)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("s.toml:1: ")
                .hasMessageContaining(message);
    }
}
