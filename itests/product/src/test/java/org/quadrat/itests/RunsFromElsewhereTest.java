package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits and Sobol' indices from tables of runs. The model is a + 2b, whose indices are 0.2 and 0.8. */
class RunsFromElsewhereTest extends InFramework {
    private static final String INPUTS = """
            [inputs]
            a = { dist = "uniform", min = 0, max = 1 }
            b = { dist = "uniform", min = 0, max = 1 }
            """;

    @BeforeEach
    void writeStudy() throws IOException {
        write("s.toml", INPUTS);
    }

    private Json json(String line) {
        return here(line + " --confidence 0.999 --format json").json();
    }

    /** Runs the model at the points of d.csv, whose last two columns are the inputs. */
    private void runElsewhere() throws IOException {
        write(
                "y.csv",
                Files.readAllLines(folder.resolve("d.csv")).stream()
                        .skip(1)
                        .map(line -> line.split(","))
                        .map(cells ->
                                cells[0] + "," + (Double.parseDouble(cells[3]) + 2 * Double.parseDouble(cells[4])))
                        .collect(Collectors.joining("\n", "run,y\n", "\n")));
    }

    private static String table(int rows, Function<SplittableRandom, String> row) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, rows)
                .mapToObj(i -> row.apply(random))
                .collect(Collectors.joining("\n", "a,b,y\n", "\n"));
    }

    private static String row(double a, double b) {
        return a + "," + b + "," + (a + 2 * b);
    }

    @Test
    void designAndAnalyzeGiveWhatRunGivesAlsoAfterTheBudgetHasGrown() throws IOException {
        here("design s.toml --runs 20 --seed 3 --out d.csv").text();
        here("design --extend d.csv --runs 45 --out d.csv").text();
        runElsewhere();
        write("whole.toml", INPUTS + "[outputs]\ny = \"a + 2 * b\"");
        Json run = json("run whole.toml --runs 45 --seed 3");
        assertThat(json("analyze d.csv y.csv").under("/outputs")).isEqualTo(run.under("/outputs"));
        assertThat(json("sensitivity s.toml --design d.csv --results y.csv").under("/outputs/y/inputs/b/first"))
                .isEqualTo(run.under("/outputs/y/inputs/b/first"));
    }

    @Test
    void pairsThatWereRunElsewhereGiveWhatSensitivityGives() throws IOException {
        here("design s.toml --pairs --n 64 --seed 3 --out d.csv").text();
        runElsewhere();
        write("whole.toml", INPUTS + "[outputs]\ny = \"a + 2 * b\"");
        Json result = json("sensitivity s.toml --design d.csv --results y.csv");
        assertThat(result.under("/outputs"))
                .isEqualTo(json("sensitivity whole.toml --n 64 --seed 3").under("/outputs"));
        BudgetTest.assertCovers(result, "/outputs/y/inputs/b/total/interval", 0.8, 0.2);
        assertThat(here("analyze d.csv y.csv").err()).contains("quadrat sensitivity STUDY --design");
    }

    /**
     * SALib writes A, then A with each input from B, then for second-order indices B with each input from A, and last
     * B.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsPairsInTheOrderOfSalib(boolean secondOrder) throws IOException {
        write("t.csv", table(4096, random -> {
            double[] x = random.doubles(4).toArray();
            String mixed = row(x[2], x[1]) + "\n" + row(x[0], x[3]) + "\n";
            return row(x[0], x[1]) + "\n" + mixed + (secondOrder ? row(x[0], x[3]) + "\n" + row(x[2], x[1]) + "\n" : "")
                    + row(x[2], x[3]);
        }));
        Json result = json("sensitivity s.toml --design t.csv");
        assertThat(result.number("/n")).isEqualTo(4096);
        BudgetTest.assertCovers(result, "/outputs/y/inputs/a/first/interval", 0.2, 0.1);
        BudgetTest.assertCovers(result, "/outputs/y/inputs/b/total/interval", 0.8, 0.2);
    }

    @Test
    void anyTableServesAFitEvenWithRepeatedPointsAndAFailedRun() throws IOException {
        String runs = table(30, random -> row(random.nextDouble(), random.nextDouble()));
        write("t.csv", runs + runs.substring(runs.indexOf('\n') + 1) + "0.5,0.5,NA\n");
        Json result = json("analyze t.csv --study s.toml --estimator surrogate --on-failure skip");
        assertThat(result.number("/outputs/y/mean")).isCloseTo(1.5, within(1e-6));
        assertThat(result.under("/warnings").values())
                .anyMatch(note -> note.contains("A fit covers the places of the failed runs too"));
    }

    @Test
    void aColumnThatNeverVariesIsRefused() throws IOException {
        write("t.csv", table(30, random -> row(random.nextDouble(), 0.5)));
        assertThat(here("analyze t.csv --study s.toml --estimator surrogate").err())
                .contains("\"b\" is 0.5 in every run");
    }

    /**
     * Only the interaction of a b is left, whose variance is 1/144 (Stein 1987). An estimate from 40 runs is good to
     * 12%.
     */
    @Test
    void aLatinHypercubeOfAnotherToolGetsAnErrorBar() throws IOException {
        write(
                "t.csv",
                IntStream.range(0, 40)
                        .mapToObj(i -> {
                            double a = (i + 0.5) / 40;
                            double b = (i * 11 % 40 + 0.5) / 40;
                            return a + "," + b + "," + a * b;
                        })
                        .collect(Collectors.joining("\n", "a,b,y\n", "\n")));
        assertThat(json("analyze t.csv --error regression").number("/outputs/y/standardError"))
                .isCloseTo(Math.sqrt(1.0 / 144 / 40), withinPercentage(36));
    }

    static Stream<Named<Function<SplittableRandom, String>>> designsWithGaps() {
        return Stream.of(
                Named.of("inputs that move together", random -> {
                    double a = random.nextDouble();
                    return row(a, a);
                }),
                Named.of(
                        "one input at a time",
                        random -> random.nextBoolean() ? row(random.nextDouble(), 0.5) : row(0.5, random.nextDouble())),
                Named.of("a grid", random -> row((random.nextInt(12) + 0.5) / 12, (random.nextInt(12) + 0.5) / 12)),
                Named.of("clusters", random -> {
                    int k = random.nextInt(14);
                    return row((k + 0.5) / 14 + random.nextDouble(1e-7), (k * 5 % 14 + 0.5) / 14);
                }));
    }

    @ParameterizedTest
    @MethodSource("designsWithGaps")
    void aDesignWithGapsIsWarnedOf(Function<SplittableRandom, String> row) throws IOException {
        write("t.csv", table(100, row));
        assertThat(here("analyze t.csv --study s.toml --estimator surrogate").err())
                .contains("wide gaps");
    }

    @Test
    void aLongSortedTableIsFittedAllOverAndHasNoGaps() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        write(
                "t.csv",
                random.doubles(1500)
                        .sorted()
                        .mapToObj(a -> a + "," + random.nextDouble() + "," + Math.abs(a - 0.75))
                        .collect(Collectors.joining("\n", "a,b,y\n", "\n")));
        Json result = json("analyze t.csv --study s.toml --estimator surrogate --surrogate polynomial-chaos");
        assertThat(result.values).doesNotContainKey("/warnings/0");
        // The distance from 3/4 has the mean 5/16 and the mean square 7/48.
        BudgetTest.assertCovers(result, "/outputs/y/sdInterval", Math.sqrt(7.0 / 48 - 25.0 / 256), 0.01);
    }
}
