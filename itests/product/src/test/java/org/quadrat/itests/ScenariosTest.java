package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Scenarios, changed values, saved runs, and the answers that a report starts with. */
class ScenariosTest extends InFramework {
    private static final String PIPE = """
            [constants]
            radius = 1
            area = "pi * radius^2"
            [inputs]
            speed = { dist = "lognormal", mean = 2, sd = 1 }
            noise = { dist = "normal", mean = 0, sd = 100 }
            kind = { dist = "categorical", labels = ["old", "new"] }
            [outputs]
            flow = "area * speed + noise + (kind == 'new')"
            fast = "speed > 4"
            [scenarios]
            now = {}
            wide = { radius = 2 }
            faster = { speed = { dist = "lognormal", mean = 3, sd = 1 } }
            fixed = { speed = 1, kind = "new" }
            """;

    @TestFactory
    Stream<DynamicTest> commonRandomNumbersCancelWhatScenariosShare() {
        return Stream.of("--sampler random --n 100 --replicates 30", "--replicates 30", "--runs 64")
                .map(size -> dynamicTest(size, () -> {
                    write("s.toml", PIPE);
                    Json result =
                            here("run s.toml --seed 1 --format json " + size).json();
                    Map.of("now", 0.0, "wide", 6 * Math.PI, "faster", Math.PI, "fixed", 0.5 - Math.PI)
                            .forEach((name, truth) -> {
                                double error = result.number("/scenarios/" + name + "/differences/flow/standardError");
                                assertThat(result.number("/scenarios/" + name + "/differences/flow/value"))
                                        .as(name)
                                        .isCloseTo(truth, within(1e-9 + 5 * error));
                                assertThat(error).isLessThan(0.3);
                            });
                    assertThat(result.text("/scenarios/now/outputs/flow/mean"))
                            .isEqualTo(result.text("/outputs/flow/mean"));
                    assertThat(result.number("/scenarios/wide/differences/fast/value"))
                            .isZero();
                    assertThat(result.number("/scenarios/wide/differences/fast/interval/1"))
                            .isPositive();
                    assertThat(here("run s.toml --seed 1 --format json --scenario now --set radius=2 " + size)
                                    .json()
                                    .text("/outputs/flow/mean"))
                            .isEqualTo(result.text("/scenarios/wide/outputs/flow/mean"));
                }));
    }

    /** A true 95% interval covers in fewer than 178 of 200 seeds once in 5,000 tests. */
    @Test
    void theIntervalsOfDifferencesCover() throws IOException {
        write("s.toml", """
                [constants]
                limit = 2
                [inputs]
                x = { dist = "normal", mean = 0, sd = 1 }
                y = { dist = "uniform", min = 0, max = 1 }
                [outputs]
                over = "x > limit"
                fine = "if(x > limit, 10, 0) + y * limit"
                [scenarios]
                a = {}
                b = { limit = 2.1 }
                """);
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double less = -normal.probability(2, 2.1);
        List<Json> results = IntStream.range(0, 200)
                .mapToObj(seed ->
                        here("run s.toml --n 256 --format json --seed " + seed).json())
                .toList();
        Map.of("over", less, "fine", 10 * less + 0.05)
                .forEach((output, truth) -> assertThat(results.stream()
                                .filter(result -> result.number("/scenarios/b/differences/" + output + "/interval/0")
                                                <= truth
                                        && truth <= result.number("/scenarios/b/differences/" + output + "/interval/1"))
                                .count())
                        .as(output)
                        .isGreaterThanOrEqualTo(178));
    }

    @Test
    void scenariosOfAProgramShareOneSeedAndOneStore() throws IOException {
        write("m.sh", "echo \"$1 $2\" >> \"$(dirname \"$0\")/calls\"; echo \"$1\"\n");
        write("s.toml", """
                [constants]
                k = 1
                price = 1
                [inputs]
                x = { dist = "uniform", min = 0, max = 1 }
                [model]
                command = ["sh", "${study}/m.sh", "${x}", "${k}"]
                [outputs]
                cost = "price * y + k"
                [scenarios]
                a = {}
                b = { k = 2 }
                c = { price = 3 }
                """);
        for (int time = 0; time < 2; time++) {
            Outcome outcome = here("run s.toml --runs 16 --format json");
            assertThat(outcome.json().number("/scenarios/b/differences/cost/value"))
                    .isCloseTo(1, within(1e-9));
            assertThat(outcome.err()).doesNotContain("has changed");
            assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(32);
        }
        assertThat(here("analyze s.db").err()).contains("which scenario");
    }

    @Test
    void savedRunsGiveTheSameResultAgain() throws IOException {
        write("s.toml", PIPE.substring(0, PIPE.indexOf("[scenarios]")));
        for (String file : List.of("runs.csv", "runs.xlsx")) {
            Json direct = here("run s.toml --seed 1 --format json --save-runs " + file)
                    .json();
            assertThat(here("analyze " + file + " --study s.toml --format json")
                            .json()
                            .text("/outputs/flow/mean"))
                    .isEqualTo(direct.text("/outputs/flow/mean"));
        }
        Json grown = here("run s.toml --tolerance 0.05 --seed 1 --format json --save-runs all.csv")
                .json();
        assertThat(Files.readAllLines(folder.resolve("all.csv"))).hasSize(1 + (int) grown.number("/evaluations"));
        write("s.toml", PIPE);
        here("run s.toml --n 2 --replicates 3 --save-runs all.csv").text();
        assertThat(Files.readAllLines(folder.resolve("all.csv")))
                .hasSize(25)
                .startsWith("scenario,run,replicate,weight,speed,noise,kind,flow,fast")
                .last()
                .asString()
                .matches("fixed,6,3,0.5,1,[^,]+,new,[^,]+,0");
        assertThat(here("run s.toml --save-runs s.toml").status()).isEqualTo(2);
    }

    @Test
    void mistakesAreNamedBeforeAnyRun() throws IOException {
        write("s.toml", PIPE);
        assertThat(here("run s.toml --set radus=2").err()).contains("did you mean \"radius\"");
        assertThat(here("run s.toml --set radius").err()).contains("NAME=VALUE");
        assertThat(here("run s.toml --set radius=3").err()).contains("\"wide\" has its own radius");
        assertThat(here("run s.toml --scenario wid").err()).contains("did you mean \"wide\"");
        assertThat(here("run s.toml --tolerance 1").err()).contains("--scenario NAME");
        assertThat(here("sensitivity s.toml --n 16").text()).contains("none of its scenarios");
        write("s.toml", PIPE + "odd = { radius = { dist = \"normal\", mean = 1, sd = 1 } }\n");
        assertThat(here("check s.toml").err()).contains("scenario \"odd\"", "is a constant");
    }

    @Test
    void theTerminalGivesTheAnswerFirstOnOneScreen() {
        String text =
                quadrat.command("run examples/pumping-station.toml --seed 1").text();
        assertThat(text.lines()).hasSizeLessThanOrEqualTo(24);
        assertThat(text)
                .containsPattern("Total cost is \\d,\\d\\d0 k\\$ on average; 8 in 10 outcomes lie between")
                .contains("has a chance of", "fixed price", "name no scenario are of \"as planned\"")
                .doesNotContain("foundations", "Note:");
        assertThat(quadrat.command("run examples/pumping-station.toml --details")
                        .text())
                .contains("foundations", "rank correlation");
        assertThat(quadrat.command("run examples/pumping-station.toml --format csv")
                        .text())
                .contains("means,foundations", "differences,total");
    }

    /** A standard normal variable has the percentiles -1.28 and 1.28. */
    @Test
    void sentencesHaveTheDigitsThatMatter() throws IOException {
        write("s.toml", """
                [inputs]
                z = { dist = "normal", mean = 0, sd = 1, label = "The weather" }
                idle = { dist = "normal", mean = 0, sd = 1 }
                [outputs]
                part = "1000 * z"
                total = { formula = "6000 + part", label = "Total", unit = "k$" }
                count = "round(z)"
                rare = "z > 2"
                never = "z > 9"
                fixed = "3"
                """);
        assertThat(here("run s.toml --seed 1").text())
                .containsSubsequence(
                        "Total is 6,000 k$ on average; 8 in 10 outcomes lie between 4,720 and 7,280.",
                        "It depends most on The weather.",
                        "at least 8 in 10 outcomes lie between -1 and 1.",
                        "rare has a chance of 2.3%, or about 1 in 44.",
                        "never occurred in no run",
                        "fixed is 3 in every run",
                        "part is ");
    }
}
