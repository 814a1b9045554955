package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest extends InFramework {
    /** Writes the results of y = x1 * x2 for d.csv, backwards. */
    private List<String> compute() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("d.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + "," + Double.parseDouble(cells[3]) * Double.parseDouble(cells[4]))
                .toList());
        Collections.reverse(lines);
        lines.add(0, "Run,y");
        Files.write(folder.resolve("r.csv"), lines);
        return lines;
    }

    @BeforeEach
    void writeStudy() throws IOException {
        write(
                "s.toml",
                "[inputs]\nx = { dist = \"gamma\", shape = 2, rate = 1, count = 3 }\n[outputs]\ny = \"x[1] * x[2]\"\nhigh = \"y > 4 * x[3]\"\n[sampling]\nquantiles = [0.5]\ncdf = [1]\n");
    }

    @ParameterizedTest
    @CsvSource({"lhs, 50, 4", "simplex-subcubes, 56, 5", "random, 200, 1", "lhs:centered=true, 5000, 2"})
    void designAnOutsideComputationAndAnalyzeEqualRun(String sampler, int n, int replicates) throws IOException {
        String options = " s.toml --sampler " + sampler + " --n " + n + " --replicates " + replicates + " --seed 4";
        here("design" + options + " --out d.csv").text();
        compute();
        Map<String, String> run = here("run" + options + " --format json").json().values;
        Map<String, String> analyzed = here("analyze d.csv r.csv --format json").json().values;
        assertThat(analyzed)
                .containsKey("/outputs/high/mean")
                .usingRecursiveComparison()
                .ignoringFields("/seconds")
                .isEqualTo(run);

        Files.delete(folder.resolve("d.csv.json"));
        Json bare = here("analyze d.csv r.csv --format json").json();
        assertThat(bare.values)
                .containsEntry("/outputs/y/mean", run.get("/outputs/y/mean"))
                .containsEntry("/seed", "null");
        assertThat(bare.text("/outputs/y/standardError"))
                .isEqualTo(replicates > 1 ? run.get("/outputs/y/standardError") : "null");
    }

    @Test
    void aDesignThatIsWrittenAgainKeepsItsPointsUnlessASeedIsGiven() throws IOException {
        here("design s.toml --n 8 --out d.csv").text();
        String first = Files.readString(folder.resolve("d.csv"));
        assertThat(here("design s.toml --n 8 --out d.csv").err()).contains("give another --seed");
        assertThat(folder.resolve("d.csv")).hasContent(first);
        here("design s.toml --n 8 --seed 1 --out d.csv").text();
        assertThat(Files.readString(folder.resolve("d.csv"))).isNotEqualTo(first);
        compute();
        assertThat(here("analyze r.csv d.csv").err()).contains("name the design first");
    }

    @Test
    void aProgramFindsTablesAndWarningsByFixedNames() throws IOException {
        assertThat(here("run s.toml --n 64 --format csv")
                        .text()
                        .lines()
                        .map(line -> line.split(",", -1)[0])
                        .distinct())
                .containsExactly("table", "means", "quantiles", "cdf", "inputs");
        write("e.csv", "E\n# 100\n3\n1.5\n2\n");
        write("e.toml", "[inputs]\nx = { dist = 'empirical', file = 'e.csv' }\n[outputs]\ny = 'x'\n");
        Json result = here("run e.toml --replicates 1 --format json").json();
        assertThat(result.under("/notes").values())
                .anyMatch(note -> note.matches(".* 3 values from 1.5 to 3, starting at .*e.csv:3."));
        assertThat(result.under("/warnings").values())
                .singleElement()
                .asString()
                .startsWith("There is no error bar");
    }

    @Test
    void anotherSizeThanTheStoredOneIsWarnedOfUnlessItStartsWithThoseRuns() {
        String warning = "does not start with them";
        for (String line : List.of(
                "sensitivity s.toml --n 4",
                "sensitivity s.toml --n 8",
                "run s.toml --sampler lhs --n 8",
                "run s.toml --sampler lhs --n 8 --replicates 12")) {
            assertThat(here(line + " --store s.db").err()).doesNotContain(warning);
        }
        assertThat(here("run s.toml --sampler lhs --n 16 --store s.db").err()).contains("are for n = 8", warning);
        assertThat(here("sensitivity s.toml --sampler lhs --n 32 --store s.db").err())
                .contains("are for n = 4, 8", warning);
    }

    @Test
    void rowsThatDoNotFitAreNamed() throws IOException {
        here("design s.toml --sampler lhs --n 5 --replicates 2 --out d.csv").text();
        String good = String.join("\n", compute()) + "\n";
        Map.of(
                        good.replaceAll("(?m)^[37],.*\n", ""),
                        "missing (write NA for one that failed): 3, 7",
                        "replicate,y\n" + "1,0.5\n2,1.5\n".repeat(5),
                        "the replicate changes here, but not in the design",
                        good + "4,1\n",
                        "repeated: 4",
                        good + "11,1\n",
                        "surplus: 11",
                        good.replace("Run,", "id,"),
                        "looks like the runs' numbers",
                        good.replace("Run,", ","),
                        "have been reordered",
                        good.replaceAll("(\\d)\n", "$1 Pa\n"),
                        "is not a number",
                        "y\n1\n2\n",
                        "2 rows of results for 10 runs",
                        good.replace("\n", ",1\n").replace("y,1", "y,x[1]"),
                        "x[1] is 1, but the design has")
                .forEach((text, message) -> {
                    Outcome outcome =
                            here("analyze d.csv \"" + assertDoesNotThrow(() -> write("bad.csv", text)) + "\"");
                    assertThat(outcome.status()).isEqualTo(2);
                    assertThat(outcome.err()).contains(message);
                });
        write("r.csv", good.replaceAll("(?m)^3,.*", "3,#DIV/0!"));
        assertThat(here("analyze d.csv r.csv").err()).contains("r.csv:9 has no finite value");
        assertThat(here("analyze d.csv r.csv --on-failure skip --format json")
                        .json()
                        .text("/failed"))
                .isEqualTo("1");
    }

    @Test
    void readsTheFilesOfDakotaAndSalib() throws IOException {
        write("p.txt", "a 0 1\nb 0 2 norm\n");
        write("t.dat", "%eval_id interface a b f g\n1 NO_ID 0.1 0.5 3 10\n2 NO_ID 0.7 1.5 5 30\n");
        Json dakota = here("analyze t.dat --study p.txt --format json").json();
        assertThat(dakota.values)
                .containsEntry("/outputs/f/mean", "4.0")
                .containsEntry("/outputs/g/mean", "20.0")
                .containsEntry("/outputs/f/interval", "null")
                .doesNotContainKey("/outputs/a/mean");
        write("X.txt", "0.1 0.5\n0.7 1.5\n");
        write("Y.txt", "3\n5\n");
        assertThat(here("analyze X.txt Y.txt --format json").json().text("/outputs/y/mean"))
                .isEqualTo("4.0");
        assertThat(here("analyze X.txt t.dat --study p.txt --format json")
                        .json()
                        .text("/outputs/g/mean"))
                .isEqualTo("20.0");
        Outcome salib = here("run p.txt --integrand formula:y=a+b --sampler lhs --format json");
        assertThat(salib.json().number("/outputs/y/mean")).isCloseTo(1.5, within(3e-3));
        assertThat(salib.err()).contains("p.txt:2: the fourth column is the group");
    }
}
