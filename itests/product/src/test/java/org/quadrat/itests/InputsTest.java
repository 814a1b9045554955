package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Inputs in the analyst's words: percentiles, moments, shifts, labels, formulas and Pearson correlations. */
class InputsTest extends InFramework {
    private static final double Z90 = 1.2815515655446004;

    private Outcome checked(String keys) throws IOException {
        write("s.toml", "[inputs]\nx = { dist = " + keys + " }\n");
        return here("check s.toml --format json");
    }

    private static void assertMean(Json result, String output, double truth) {
        assertThat(result.number("/outputs/" + output + "/mean"))
                .isCloseTo(truth, within(1e-9 + 5 * result.number("/outputs/" + output + "/standardError")));
    }

    @TestFactory
    Stream<DynamicTest> everyFamilyHasTheFiguresThatItIsGiven() {
        Stream<String> byTwo = Stream.of(
                        "uniform",
                        "loguniform",
                        "normal",
                        "lognormal",
                        "gamma",
                        "weibull",
                        "pareto",
                        "gumbel",
                        "logistic",
                        "laplace",
                        "cauchy",
                        "metalog")
                .flatMap(family -> Stream.of(
                                "p10 = 10, p90 = 50", "p10 = 0.001, p90 = 30", "p10 = 990000, p50 = 1000000")
                        .map(keys -> '"' + family + "\", " + keys));
        Stream<String> byMoments = Stream.of(
                        "uniform", "loguniform", "gamma", "weibull", "pareto", "gumbel", "logistic", "laplace")
                .flatMap(family -> Stream.of("mean = 4, sd = 0.2", "mean = 3000, sd = 4000")
                        .map(keys -> '"' + family + "\", " + keys));
        Stream<String> others = Stream.of(
                "\"triangular\", p10 = 10, p50 = 14, p90 = 20",
                "\"pert\", p10 = 10, p50 = 14, p90 = 20",
                "\"pert\", min = 0, p50 = 14, p90 = 22",
                "\"triangular\", p10 = -3, mode = 0, p90 = 9",
                "\"beta\", p10 = 0.01, p90 = 0.2",
                "\"beta\", min = 5, max = 50, mean = 12, sd = 3",
                "\"exponential\", p90 = 7",
                "\"lognormal\", mean = 20, p90 = 35",
                "\"normal\", sd = 2, p10 = -7",
                "\"normal\", p10 = 8, p50 = 10, p90 = 12",
                "\"lognormal\", p10 = 110, p90 = 150, shift = 100",
                "\"normal\", p10 = 1, p90 = 9, truncate = [0, inf]",
                "\"student-t\", p90 = 1.5",
                "\"metalog\", p10 = 2, p50 = 5, p90 = 14, min = 0",
                "\"metalog\", p10 = 2, p50 = 5, p90 = 7, max = 8",
                "\"geometric\", mean = 3",
                "\"normal\", p10 = 1000000000001, p90 = 1000000000003");
        return Stream.of(byTwo, byMoments, others)
                .flatMap(each -> each)
                .map(keys -> dynamicTest(keys, () -> {
                    Json result = checked(keys).json();
                    assertThat(Pattern.compile("(p\\d0|mean|sd) = ([-\\d.]+)")
                                    .matcher(keys)
                                    .results())
                            .isNotEmpty()
                            .allSatisfy(figure -> assertThat(result.number("/inputs/x/" + figure.group(1)))
                                    .isCloseTo(Double.parseDouble(figure.group(2)), withinPercentage(1e-3)));
                }));
    }

    @Test
    void theFamiliesAreThoseOfTheClosedForms() throws IOException {
        assertThat(checked("\"lognormal\", p10 = 10, p90 = 50").json().number("/inputs/x/mean"))
                .isCloseTo(Math.sqrt(500) * Math.exp(Math.pow(Math.log(5) / (2 * Z90), 2) / 2), within(1e-8));
        assertThat(checked("\"normal\", p2_5 = -1.959963984540054, p97_5 = 1.959963984540054")
                        .json()
                        .number("/inputs/x/p90"))
                .isCloseTo(Z90, within(1e-9));
        assertThat(checked("\"weibull\", shape = 2, scale = 3, shift = 10")
                        .json()
                        .number("/inputs/x/mean"))
                .isCloseTo(10 + 1.5 * Math.sqrt(Math.PI), within(1e-12));
        // Keelin (2016): three terms have the mean a1 + a3 / 2, with a3 = (P10 + P90 - 2 P50) / (0.8 ln 9).
        assertThat(checked("\"metalog\", p10 = 2, p50 = 5, p90 = 10").json().number("/inputs/x/mean"))
                .isCloseTo(5 + 1 / (0.8 * Math.log(9)), within(1e-9));
    }

    @TestFactory
    Stream<DynamicTest> impossibleFiguresAreNamed() {
        return Map.of(
                        "\"lognormal\", p10 = 50, p90 = 10", "p10 = 50 must be less than p90 = 10",
                        "\"lognormal\", p10 = -1, p90 = 10", "no lognormal distribution has p10 = -1, p90 = 10",
                        "\"normal\", p10 = 1, p50 = 2, p90 = 10", "only 2 free parameters",
                        "\"pert\", p10 = 1, p90 = 10", "give 1 more",
                        "\"metalog\", p10 = 1, p50 = 1.1, p90 = 100", "p10 = 1, p50 = 1.1, p90 = 100: no metalog",
                        "\"normal\", p0 = 1, p90 = 10", "p0 is no percentile",
                        "\"binomial\", p10 = 1, p90 = 10", "binomial cannot be given by p10 = 1",
                        "\"poisson\", p90 = 10", "no poisson distribution has p90 = 10",
                        "\"weibull\", shape = 2, scale = 3, location = 10", "write shift")
                .entrySet()
                .stream()
                .map(each -> dynamicTest(
                        each.getKey(),
                        () -> assertThat(checked(each.getKey()).err()).contains("s.toml:2", each.getValue())));
    }

    @Test
    void percentilesMayBeFormulasOfEarlierInputs() throws IOException {
        write("s.toml", """
                [inputs]
                a = { dist = "uniform", min = 1, max = 2 }
                top = "5 * a"
                x = { dist = "gamma", p10 = "a", p90 = "top" }
                [outputs]
                above = "x > top"
                """);
        assertMean(here("run s.toml --n 100 --seed 1 --format json").json(), "above", 0.1);
    }

    private static final String TOOLS = """
            [constants]
            extra = 10
            [inputs]
            tool = { dist = "categorical", labels = ["steel", "=hard, \\"x\\"", "10"], weights = [2, 1, 1] }
            z = { dist = "uniform", min = 0, max = 2, label = "Wear", unit = "mm" }
            life = "extra + z"
            """;

    @Test
    void labelsAndDerivedInputsReachDesignsAndComeBack() throws IOException {
        write("s.toml", TOOLS + "[outputs]\ny = \"if(tool == 'steel', life, 0) + (tool != '10')\"\n");
        Json direct = here("run s.toml --n 8 --replicates 4 --seed 1 --set extra=20 --format json")
                .json();
        assertMean(direct, "y", 10.5 + 0.75);
        assertThat(direct.text("/outputs/y/inputs/tool/rankCorrelation")).isEqualTo("null");
        for (String file : List.of("d.csv", "d.xlsx")) {
            here("design s.toml --n 8 --replicates 4 --seed 1 --set extra=20 --out " + file)
                    .text();
            write(
                    "r.csv",
                    "run,other\n"
                            + IntStream.rangeClosed(1, 32)
                                    .mapToObj(run -> run + "," + run % 3 + "\n")
                                    .collect(Collectors.joining()));
            Json back = here("analyze " + file + " r.csv --format json").json();
            assertThat(back.text("/outputs/y/mean")).isEqualTo(direct.text("/outputs/y/mean"));
            assertThat(back.values.values()).noneMatch(note -> note.contains("not used"));
        }
        assertThat(Files.readString(folder.resolve("d.csv")))
                .startsWith("run,replicate,weight,tool,z,life\n")
                .contains(",steel,", ",\"'=hard, \"\"x\"\"\",");
        assertThat(here("design --extend d.csv --n 8").text().lines())
                .hasSize(65)
                .allMatch(line -> line.matches(".*,(life|2[01]\\.\\d+)"));
        assertThat(here("check d.csv --format json").json().text("/columns")).isEqualTo("2");
        assertThat(
                        here("probability s.toml --runs 3000 --seed 1 --event \"tool == 'steel' and life > 11.99\" --format json")
                                .json()
                                .text("/modes/0/point/tool"))
                .isEqualTo("steel");
        write("at.csv", "tool,z\nsteel,0.5\n");
        assertThat(here("predict s.toml at.csv --runs 48 --seed 1 --format csv").text())
                .contains("\nsteel,0.5,11.");
    }

    @TestFactory
    Stream<DynamicTest> aModelGetsTheLabelsAndTheDerivedInputs() {
        return Stream.of("command", "python", "python-vectorized", "r", "r-vectorized")
                .map(kind -> dynamicTest(kind, () -> {
                    if (!kind.equals("command")) {
                        (kind.startsWith("r") ? Needs.R : Needs.NUMPY).check();
                    }
                    write("m.sh", "if [ \"$1\" = steel ]; then echo \"$2\"; else echo 0; fi\n");
                    write("m.py", "def model(tool, life):\n    return (tool == 'steel') * life\n");
                    write("m.R", "model <- function(tool, life) (tool == 'steel') * life\n");
                    write(
                            "s.toml",
                            TOOLS + "[model]\n"
                                    + (kind.equals("command")
                                            ? "command = [\"sh\", \"${study}/m.sh\", \"${tool}\", \"${life}\"]\n"
                                            : "integrand = \"" + kind.split("-", 2)[0] + "\"\nfile = \"m."
                                                    + (kind.startsWith("r") ? "R" : "py") + "\"\nvectorized = "
                                                    + kind.contains("-") + "\n")
                                    + "[outputs]\nmiss = \"y - (tool == 'steel') * (extra + z)\"\n");
                    for (int extra : List.of(10, 20)) {
                        Json result = here("run s.toml --n 4 --replicates 2 --seed 1 --format json --store " + kind
                                        + ".db --set extra=" + extra)
                                .json();
                        assertThat(result.number("/outputs/y/mean")).isBetween(extra / 2.0, extra / 2.0 + 1);
                        assertThat(result.number("/outputs/miss/sd")).isZero();
                    }
                }));
    }

    @Test
    void aLabelIsNoNumber() throws IOException {
        for (Map.Entry<String, String> mistake : Map.of(
                        "2 * tool",
                        "is no number",
                        "tool == 10",
                        "is no number",
                        "tool == 'stel'",
                        "did you mean \"steel\"",
                        "z == 'steel'",
                        "can only be compared",
                        "tool < 'steel'",
                        "is no number",
                        "max(tool)",
                        "is no number",
                        "tool",
                        "is no number")
                .entrySet()) {
            write("s.toml", TOOLS + "[outputs]\ny = \"" + mistake.getKey() + "\"\n");
            assertThat(here("run s.toml").err()).as(mistake.getKey()).contains(mistake.getValue());
        }
    }

    @Test
    void aNewLabelOrUnitKeepsTheStoredRuns() throws IOException {
        String model = "[model]\ncommand = [\"echo\", \"${life}\"]\n";
        write("s.toml", TOOLS + model);
        here("run s.toml --n 4 --replicates 2").text();
        write("s.toml", TOOLS.replace("Wear", "Loss") + model + "[outputs]\ny = { unit = \"h\" }\n");
        assertThat(here("run s.toml --n 4 --replicates 2").text())
                .contains("8 came from there", " h on average", "Loss");
    }

    @TestFactory
    Stream<DynamicTest> aPearsonCorrelationIsReached() {
        String normal = "\"normal\", mean = 1, sd = 2";
        String lognormal = "\"lognormal\", mean = 1, sd = 1";
        String coin = "\"bernoulli\", p = 0.2";
        Map<String, Double> sds = Map.of(normal, 2.0, lognormal, 1.0, coin, 0.4);
        return Stream.of(
                        List.of(normal, normal),
                        List.of(lognormal, lognormal),
                        List.of(coin, lognormal),
                        List.of(coin, coin))
                .map(pair -> dynamicTest(pair.toString(), () -> {
                    write(
                            "s.toml",
                            "[inputs]\na = { dist = " + pair.get(0) + " }\nb = { dist = " + pair.get(1)
                                    + " }\n[dependence]\ncorrelation = [[\"a\", \"b\", 0.6]]\n[outputs]\ny = \"a * b\"\n");
                    Json result = here("run s.toml --n 4096 --replicates 30 --seed 1 --format json")
                            .json();
                    double product = sds.get(pair.get(0)) * sds.get(pair.get(1));
                    // The quadrature places the step of a discrete input to within 0.002 standard deviations.
                    assertThat((result.number("/outputs/y/mean")
                                            - (pair.get(0).equals(coin) ? 0.2 : 1)
                                                    * (pair.get(1).equals(coin) ? 0.2 : 1))
                                    / product)
                            .isCloseTo(
                                    0.6,
                                    within((pair.contains(coin) ? 1e-3 : 0)
                                            + 5 * result.number("/outputs/y/standardError") / product));
                    assertThat(result.values).doesNotContainKey("/warnings/0");
                }));
    }

    /** Two lognormals whose logarithms have the variance 1 cannot have a correlation below -1 / e. */
    @Test
    void anImpossibleCorrelationGetsItsRange() throws IOException {
        write(
                "s.toml",
                "[inputs]\nx = { dist = \"lognormal\", meanlog = 0, sdlog = 1, count = 2 }\n[dependence]\ncorrelation = [[\"x[1]\", \"x[2]\", -0.5]]\n");
        assertThat(here("check s.toml").err()).contains("cannot have the correlation -0.5", "from -0.367 to 1");
    }

    @TestFactory
    Stream<DynamicTest> aMatrixIsReadAsItWasSaved() {
        return Stream.of(
                        "\"\",\"c\",\"a\"\n\"c\",1,0.5\n\"a\",0.5,1\n",
                        ",c,a\nc,1.0,0.5\na,0.5000000000000001,0.9999999999999998\n",
                        "\"c\" \"a\"\n\"c\" 1 0.5\n\"a\" 0.5 1\n",
                        "\ufeff;c;a\r\nc;1;\r\na;0,5;1\r\n",
                        "input,c,a\nc,1,0.5\na,,1\n",
                        "1 0 0.5\n0 1 0\n0.5 0 1\n",
                        "c,1,0.5,0\na,0.5,1,0\nb,0,0,1\n")
                .flatMap(text -> Stream.of("correlation", "rank-correlation")
                        .map(kind -> dynamicTest(kind + " " + text, () -> {
                            write("m.csv", text);
                            write(
                                    "s.toml",
                                    "[inputs]\n"
                                            + Stream.of("a", "b", "c")
                                                    .map(name -> name + " = { dist = \"uniform\", min = 0, max = 1 }\n")
                                                    .collect(Collectors.joining())
                                            + "[dependence]\n" + kind + " = \"m.csv\"\n[outputs]\ny = \"a * c\"\n");
                            assertMean(
                                    here("run s.toml --replicates 30 --seed 1 --format json")
                                            .json(),
                                    "y",
                                    0.25 + 0.5 / 12);
                        })));
    }

    /**
     * The parameters and the likelihoods are those of SciPy 1.17's fit, with the location fixed at 0 where our family
     * has none.
     */
    @Test
    void fitAgreesWithSciPyAndItsLineCanBePasted() throws IOException {
        write(
                "d.csv",
                "note,time to failure\n"
                        + IntStream.rangeClosed(1, 200)
                                .mapToObj(i -> String.format(
                                        Locale.ROOT,
                                        "ok,%.4f\n",
                                        3 * Math.pow(-Math.log(1 - i * 0.6180339887498949 % 1), 1 / 1.7)))
                                .collect(Collectors.joining()));
        Json result = here("fit d.csv --format json").json();
        Function<String, String> of = family -> result.values.entrySet().stream()
                .filter(entry ->
                        entry.getKey().endsWith("/family") && entry.getValue().equals(family))
                .findFirst()
                .orElseThrow()
                .getKey()
                .replaceFirst("family$", "");
        Map.of(
                        "weibull",
                        -360.49643,
                        "gamma",
                        -362.14217,
                        "lognormal",
                        -375.39591,
                        "gumbel",
                        -364.76398,
                        "logistic",
                        -379.47680,
                        "normal",
                        -379.62309,
                        "cauchy",
                        -411.09513,
                        "uniform",
                        -422.81448,
                        "pareto",
                        -558.93495)
                .forEach((family, logLikelihood) -> assertThat(result.number(of.apply(family) + "logLikelihood"))
                        .as(family)
                        .isCloseTo(logLikelihood, within(1e-3)));
        assertThat(result.text("/best")).isEqualTo("weibull");
        assertThat(result.number("/families/0/parameters/shape")).isCloseTo(1.72157, within(1e-4));
        write("s.toml", "[inputs]\n" + result.text("/input/line"));
        assertThat(here("check s.toml --format json").json().number("/inputs/time to failure/p50"))
                .isCloseTo(3 * Math.pow(Math.log(2), 1 / 1.7), withinPercentage(1));
    }

    @Test
    void fitSaysWhenNoFamilyFitsAndKnowsCounts() throws IOException {
        write(
                "two.csv",
                IntStream.rangeClosed(1, 200)
                        .mapToObj(i -> (i % 2 * 10 + i * 0.618034 % 1) + "\n")
                        .collect(Collectors.joining()));
        assertThat(here("fit two.csv").text()).contains("No family fits", "dist = \"empirical\"");
        PoissonDistribution poisson = PoissonDistribution.of(2.5);
        write(
                "n.csv",
                "n\n"
                        + IntStream.rangeClosed(1, 300)
                                .mapToObj(i -> poisson.inverseCumulativeProbability(i * 0.618034 % 1) + "\n")
                                .collect(Collectors.joining()));
        assertThat(here("fit n.csv --format json").json().text("/input/line"))
                .startsWith("n = { dist = \"poisson\", mean = 2.");
    }

    @TestFactory
    Stream<DynamicTest> initWritesAStudyThatRuns() {
        return Map.of(
                        "", "",
                        "m.py",
                                "import math\n\ndef helper(x):\n    return x\n\ndef model(load: float,  # kN, (mean)\n          span, limit=2.5, name='a,b', *rest):\n"
                                        + "    \"\"\"return nothing\"\"\"\n    return {'sag': load * span, \"spare\": max(limit, 0) - load}\n",
                        "m.R",
                                "beam <- function(load, span, limit = 2.5, name = c('a', 'b'), ...) {\n  list(sag = load * span, spare = limit - load)\n}\n")
                .entrySet()
                .stream()
                .map(script -> dynamicTest("init " + script.getKey(), () -> {
                    Files.deleteIfExists(folder.resolve("study.toml"));
                    if (!script.getKey().isEmpty()) {
                        (script.getKey().endsWith("R") ? Needs.R : Needs.NUMPY).check();
                        write(script.getKey(), script.getValue());
                    }
                    assertThat(here("init " + script.getKey()).text()).contains("quadrat check study.toml");
                    Json trial = here("check study.toml --format json").json();
                    assertThat(trial.under("/trial").keySet())
                            .containsExactlyElementsOf(
                                    script.getKey().isEmpty()
                                            ? List.of("/trial/cost", "/trial/too_dear")
                                            : List.of("/trial/sag", "/trial/spare"));
                    assertThat(here("init " + script.getKey()).err()).contains("exists already");
                    assertThat(folder.resolve("study.db")).doesNotExist();
                }));
    }

    @Test
    void aMatrixWhoseRowsAreInAnotherOrderIsRefused() throws IOException {
        write("m.csv", ",a,b,c\nc,1,0.2,0.4\na,0.2,1,0.6\nb,0.4,0.6,1\n");
        write(
                "s.toml",
                "[inputs]\n"
                        + Stream.of("a", "b", "c")
                                .map(name -> name + " = { dist = \"uniform\", min = 0, max = 1 }\n")
                                .collect(Collectors.joining())
                        + "[dependence]\ncorrelation = \"m.csv\"\n");
        assertThat(here("check s.toml").err()).contains("its rows are c, a, b");
    }
}
