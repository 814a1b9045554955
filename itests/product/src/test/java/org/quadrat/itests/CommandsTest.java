package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.plugin.Catalogue;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.shell.Commands;

class CommandsTest extends InFramework {
    /** 73.7389 and 817.7 come from SciPy's scrambled Sobol' points. */
    @Test
    void theBoreholeGivesItsKnownFlow() {
        Json result = quadrat.command(
                        "run examples/borehole.toml --sampler lhs --n 1e4 --replicates 40 --seed 1 --format json")
                .json();
        assertThat(result.number("/outputs/flow/mean"))
                .isCloseTo(73.7389, within(4.5 * result.number("/outputs/flow/standardError") + 0.0002));
        assertThat(Math.pow(result.number("/outputs/flow/sd"), 2))
                .isCloseTo(817.7, withinPercentage(450 * Math.sqrt(3 / 4e5)));
        assertThat(result.values)
                .containsEntry("/format", "1")
                .containsEntry("/sampler", "lhs")
                .containsEntry("/n", "10000")
                .containsEntry("/replicates", "40")
                .containsEntry("/seed", "1")
                .containsEntry("/evaluations", "400000")
                .containsEntry("/failed", "0")
                .containsKeys("/seconds", "/outputs/flow/interval/1", "/outputs/flow/replicateVariance");
    }

    @Test
    void eachRunOfAComparisonIsThatOfRun() {
        String common = " --integrand ishigami --n 27 --replicates 50 --seed 5 --format json";
        Json comparison =
                here("compare --sampler random --sampler stratified" + common).json();
        assertThat(comparison.under("/runs/1/outputs").values())
                .containsExactlyElementsOf(here("run --sampler stratified" + common)
                        .json()
                        .under("/outputs")
                        .values());
        assertThat(comparison.number("/runs/1/varianceRatios/y/value"))
                .isCloseTo(
                        comparison.number("/runs/0/outputs/y/replicateVariance")
                                / comparison.number("/runs/1/outputs/y/replicateVariance"),
                        withinPercentage(1e-10));
    }

    @Test
    void aDesignFileHoldsThePointsOfTheRunAndNamesItsRecipe() throws IOException {
        write("sub/loads.csv", "when;load\r\nmonday;1,5\r\ntuesday;2,5\r\n");
        write("sub/s.toml", """
            [inputs]
            "=a" = { dist = "empirical", file = "loads.csv", column = "load" }
            weight = { dist = "gamma", shape = 2, rate = 1 }
            [outputs]
            y = "weight"
            [sampling]
            sampler = "lhs"
            n = 99
            seed = 3
            """);
        assertThat(here("design sub/s.toml --n 4 --replicates 2 --out d.csv").text())
                .isEmpty();
        List<String> lines = Files.readAllLines(folder.resolve("d.csv"));
        assertThat(lines).hasSize(9).startsWith("run,replicate,weight,'=a,weight");
        assertThat(lines.get(8)).matches("8,2,0.25,[12].5,.*");
        double mean = lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
                .average()
                .orElseThrow();
        assertThat(here("run sub/s.toml --n 4 --replicates 2 --format json")
                        .json()
                        .number("/outputs/y/mean"))
                .isCloseTo(mean, within(1e-14));
        assertThat(new Json(Files.readString(folder.resolve("d.csv.json"))).values)
                .containsEntry("/study", "sub/s.toml")
                .containsEntry("/sampler", "lhs")
                .containsEntry("/n", "4")
                .containsEntry("/seed", "3");
    }

    @Test
    void aDesignOnStandardOutputReportsItsSeedAndWarnsOfOneReplicate() {
        Outcome outcome = here("design --dim 2 --n 3");
        assertThat(outcome.text().lines()).hasSize(4);
        assertThat(outcome.err()).containsPattern("seed \\d+").contains("--replicates");
    }

    @Test
    void anUnknownFigureIsNullWithItsReason() {
        Json result =
                here("run --integrand ishigami --replicates 1 --format json").json();
        assertThat(result.text("/outputs/y/interval")).isEqualTo("null");
        assertThat(result.text("/notes/0")).contains("no error bar");
    }

    @Test
    void everyReporterRendersEveryCommand() throws IOException {
        for (Reporter reporter : quadrat.launcher.service(Catalogue.class).all(Reporter.ROLE)) {
            for (String command : List.of(
                    "run --integrand ishigami",
                    "compare --integrand ishigami --sampler lhs --sampler random",
                    "design --dim 2 --n 9",
                    "list")) {
                String file = "out." + reporter.fileExtension();
                here(command + " --out " + file).text();
                assertThat(Written.text(folder.resolve(file)))
                        .as(command + " as " + file)
                        .containsAnyOf("mean", "weight", "c2");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rnu                                               | did you mean "run"?
        run                                               | needs a study file
        run none.toml                                     | cannot read
        run s.toml                                        | s.toml:2: input "k": sd must be positive, but is -2
        run s.toml more.toml                              | one word too many
        run s.toml --out s.toml --format text             | the command reads it
        run --integrand ishigami --replicate 3            | did you mean "--replicates"?
        run --integrand ishigami --n                      | --n
        run --integrand ishigami --n -5                   | n must be at least 1, but is -5
        run --integrand ishigami --n 5 --n 6              | given twice
        run --integrand ishigami --out a.docx             | no reporter writes .docx
        run --integrand ishigami --format jsno            | did you mean "json"?
        run --integrand ishigami --sampler stratified --n 60 | the nearest sizes are 27 and 64
        run --integrand formula:y=x1+*2                   | column 4
        run --integrand ishigami --extensions none        | no folder
        compare --integrand ishigami --sampler lhs        | at least two samplers
        compare --integrand ishigami --sampler lhs,sobol  | give --sampler once for each
        design                                            | --dim
        list sampelr                                      | did you mean "sampler"?
        """)
    void badInputGivesExitCode2AndASentence(String line, String message) throws IOException {
        write("s.toml", "[inputs]\nk = { dist = \"normal\", mean = 0, sd = -2 }\n");
        Outcome outcome = here(line);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aFailedRunGivesExitCode1OrAWarning() {
        String line = "run --integrand formula:y=log(x1-0.5) --sampler lhs --n 10";
        Outcome stopped = here(line + " --out r.json --debug");
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.err()).contains("failed at x1 = 0.", "\tat ");
        assertThat(folder).isEmptyDirectory();
        Outcome skipped = here(line + " --on-failure skip --format json");
        assertThat(skipped.json().number("/failed")).isEqualTo(50);
        assertThat(skipped.err()).contains("biased");
    }

    @Test
    void helpAndCompletionComeFromWhatIsThere() {
        assertThat(here("--help").text()).contains("compare", "shell");
        assertThat(here("design --help").text()).contains("--dim", "--extensions");
        assertThat(here("--version").text()).matches("quadrat \\d+\\.\\d+\\.\\d+.*\n");
        assertThat(here("list samplers").text()).contains("centered=true|false").doesNotContain("ishigami");
        assertThat(quadrat.launcher.service(Commands.class).completions(List.of("run", "--sampler")))
                .contains("lhs", "stratified");
    }
}
