package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What auto chooses, adding runs to a design, and running to a tolerance. */
class GrowthTest extends InFramework {
    @ParameterizedTest
    @CsvSource({
        "'', sobol",
        "--n 64, sobol",
        "--n 1, sobol",
        "--n 49, oa-lhs",
        "--n 9, oa-lhs",
        "--n 1000, oa-lhs",
        "--n 60, lhs",
        "--n 997, lhs"
    })
    void autoPrefersSobolAndThenAWellLevelledArray(String size, String sampler) {
        assertThat(here("run --integrand exp-sum --format json " + size).json().text("/sampler"))
                .isEqualTo(sampler);
    }

    /** The lines of a design, without their weights. */
    private List<String> rows(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .map(line -> line.replaceFirst("^([^,]*,[^,]*),[^,]*", "$1"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhs", "sobol", "oa-lhs", "lhs:centered=true", "optimized-lhs"})
    void doublingKeepsEveryRunAndStaysLatin(String sampler) throws IOException {
        here("design " + Checkout.example("borehole.toml") + " --n 64 --replicates 2 --seed 1 --out a.csv --sampler "
                        + sampler)
                .text();
        Outcome doubled = here("design --extend a.csv --n 64 --out b.csv");
        assertThat(doubled.err()).contains("Together they are a Latin hypercube");
        here("design --extend b.csv --n 128 --out c.csv").text();
        assertThat(rows("c.csv"))
                .hasSize(513)
                .startsWith(rows("b.csv").toArray(String[]::new))
                .startsWith(rows("a.csv").toArray(String[]::new));
        assertThat(rows("c.csv").get(512)).startsWith("512,2,");
        if (!sampler.contains("centered")) {
            assertThat(here("check c.csv --replicate 2 --format json").json().text("/latin"))
                    .isEqualTo("true");
        }
    }

    @Test
    void anExtendedSobolDesignIsTheLargerOneAndCanBeAnalysed() throws IOException {
        here("design --integrand ishigami --n 5 --replicates 3 --sampler sobol --seed 1 --out a.csv")
                .text();
        here("design --extend a.csv --n 11 --out a.csv").text();
        write(
                "y.csv",
                "run,y\n"
                        + rows("a.csv").stream()
                                .skip(1)
                                .map(row -> row.split(",", -1))
                                .map(cells -> cells[0] + "," + cells[2] + "\n")
                                .collect(Collectors.joining()));
        Json analysed = here("analyze a.csv y.csv --format json").json();
        write("s.toml", "[model]\nintegrand = 'ishigami'\n[outputs]\nfirst = 'x1'\n");
        assertThat(analysed.text("/sampler")).isEqualTo("sobol");
        assertThat(analysed.under("/outputs/y").values())
                .containsExactlyElementsOf(here("run s.toml --n 16 --replicates 3 --seed 1 --format json")
                        .json()
                        .under("/outputs/first")
                        .values());
    }

    @Test
    void anyOtherNumberFillsEmptyStrataOfAForeignDesign() throws IOException {
        write("a.csv", "p;q\n0,05;0,9\n0,4;0,1\n0,41;0,5\n");
        Outcome outcome = here("design --extend a.csv --n 4 --seed 1 --out b.csv");
        assertThat(outcome.err()).contains("no Latin hypercube", "is biased");
        List<String> rows = rows("b.csv");
        assertThat(rows)
                .startsWith("run,replicate,p,q", "1,1,0.05,0.9", "2,1,0.4,0.1", "3,1,0.41,0.5")
                .hasSize(8);
        assertThat(rows.stream().skip(4).map(row -> (int) (7 * Double.parseDouble(row.split(",", -1)[2]))))
                .doesNotHaveDuplicates()
                .doesNotContain(0, 2);
        write("y.csv", "y\n1\n2\n3\n4\n5\n6\n7\n");
        assertThat(here("analyze b.csv y.csv --format json").json().number("/outputs/y/mean"))
                .isEqualTo(4);
        assertThat(here("analyze b.csv y.csv").err()).contains("is biased");
        assertThat(here("design --extend b.csv --n 7").err()).contains("is biased");
    }

    @Test
    void aSequenceThatIsNotRecognisedIsNotGoneOnWithSilently() {
        here("design --dim 2 --sampler sobol --n 8 --seed 1 --out a.csv").text();
        assertThat(here("design --extend a.csv --n 8 --seed 2").err())
                .contains("not those of sobol with seed 2", "fill empty strata");
    }

    @Test
    void refusesWhatItCannotExtendAndLosesNoColumn() throws IOException {
        here("design --dim 3 --sampler simplex-subcubes --out weighted.csv").text();
        assertThat(here("design --extend weighted.csv --n 5").err()).contains("unequal weights", "--replicates");
        write("scaled.csv", "a\n3\n7\n");
        assertThat(here("design --extend scaled.csv --n 2").err()).contains("--study");
        write("noted.csv", "a,remark\n0.2,fine\n0.7,odd\n");
        assertThat(here("design --extend noted.csv --n 2 --out noted.csv").status())
                .isEqualTo(2);
        assertThat(folder.resolve("noted.csv")).content().contains("odd");
    }

    @Test
    void aMissedToleranceStillWritesItsResultAndATighterOneResumes() {
        String line = "run --integrand exp-sum --n 8 --store s.db --format json ";
        Outcome missed = here(line + "--tolerance 1e-9 --max-evaluations 600");
        assertThat(missed.status()).isEqualTo(3);
        assertThat(new Json(missed.out()).values)
                .containsEntry("/toleranceReached", "false")
                .containsEntry("/evaluations", "512");

        Json resumed = here(line + "--tolerance 0.05").json();
        assertThat(resumed.under("/notes").values().toString())
                .contains("; 512 came from there")
                .doesNotContain("changed");
        assertThat(here("run --integrand exp-sum --n 8 --tolerance 0.05 --format json --seed " + resumed.text("/seed"))
                        .json()
                        .under("/outputs"))
                .isEqualTo(resumed.under("/outputs"));
    }

    /** Random sampling needs (1.96 sd / error)^2 runs; the mean and the variance are from SciPy. */
    @Test
    void theBoreholeNeedsAHundredthOfTheRandomRuns() {
        Json json = quadrat.command("run examples/borehole.toml --relative-tolerance 1e-4 --seed 1 --format json")
                .json();
        assertThat(json.number("/evaluations")).isLessThan(1.96 * 1.96 * 817.7 / Math.pow(73.7389e-4, 2) / 100);
        assertThat(json.number("/outputs/flow/mean")).isCloseTo(73.7389, withinPercentage(0.01));
    }
}
