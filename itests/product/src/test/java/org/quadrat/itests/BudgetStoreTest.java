package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A costly model is never run twice at a point, nor thousands of times unasked. The model here counts its calls. */
class BudgetStoreTest extends InFramework {
    private Path calls;

    @BeforeEach
    void writeStudy() throws IOException {
        calls = write("calls", "");
        write("model.sh", """
                cd "$(dirname "$0")"
                [ -e stop ] && [ "$(wc -l < calls)" -ge 30 ] && exit 1
                echo "$1 $2" >> calls
                awk "BEGIN { printf \\"%.17g\\", exp($1) + $1 * $2 }"
                """);
        write("s.toml", """
                [inputs]
                a = { dist = "uniform", min = 0, max = 1 }
                b = { dist = "uniform", min = 0, max = 1 }
                [model]
                command = ["sh", "${study}/model.sh", "${a}", "${b}"]
                """);
    }

    private Json json(String line) {
        return here(line + " --format json").json();
    }

    private void assertCalls(int count) throws IOException {
        assertThat(Files.readAllLines(calls)).hasSize(count).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lhs"})
    void aLargerBudgetAddsToTheRunsAndOtherCommandsCostNothing(String sampler) throws IOException {
        String seed = json("run s.toml --runs 20 --sampler " + sampler).text("/seed");
        assertCalls(20);
        Json larger = json("run s.toml --runs 40 --sampler " + sampler);
        assertThat(larger.text("/seed")).isEqualTo(seed);
        assertCalls(40);

        assertThat(json("sensitivity s.toml").under("/outputs/y/inputs/a/total"))
                .isEqualTo(larger.under("/outputs/y/inputs/a/total"));
        assertThat(json("analyze s.db").under("/outputs")).isEqualTo(larger.under("/outputs"));
        write("rows.csv", "a,b\n0.5,0.5\n");
        assertThat(json("predict s.toml rows.csv").number("/outputs/y/predictions/0/value"))
                .isCloseTo(Math.exp(0.5) + 0.25, within(1e-3));
        assertCalls(40);
    }

    @Test
    void aDoubledNReusesItsRuns() throws IOException {
        json("run s.toml --n 4 --replicates 3");
        json("run s.toml --n 8 --replicates 3");
        assertCalls(24);
    }

    @Test
    void aCostlyModelWithNoSizeGetsASmallBudget() throws IOException {
        assertThat(json("run s.toml").under("/notes").values())
                .anyMatch(note -> note.contains("the budget is 100 runs") && note.contains("--runs"));
        assertCalls(100);
    }

    @Test
    void aToleranceGrowsTheBudgetInSmallSteps() throws IOException {
        Json result = json("run s.toml --tolerance 1e-4 --seed 1");
        assertThat(result.text("/toleranceReached")).isEqualTo("true");
        assertThat(result.number("/outputs/y/mean")).isCloseTo(Math.E - 0.75, within(1e-4));
        assertThat(result.number("/evaluations")).isLessThan(100);
        assertCalls((int) result.number("/evaluations"));
    }

    @Test
    void anUnfinishedStoreIsAnalysedWithoutItsStudy() throws IOException {
        write("stop", "");
        assertThat(here("run s.toml --runs 64 --threads 1 --seed 1").status()).isOne();
        Files.delete(folder.resolve("s.toml"));
        Json result = json("analyze s.db --confidence 0.999");
        assertThat(result.under("/warnings").values()).anyMatch(note -> note.contains("not finished"));
        BudgetTest.assertCovers(result, "/outputs/y/interval", Math.E - 0.75, 0.01);
        assertCalls(30);
    }

    @Test
    void aSmallerBudgetHidesNoRunsFromTheAnalysisOfTheStore() {
        json("run s.toml --runs 24");
        json("run s.toml --runs 8");
        assertThat(json("analyze s.db").number("/evaluations")).isEqualTo(24);
    }

    @Test
    void theVarianceByTheoryIsNotStartedUnasked() throws IOException {
        assertThat(here("variance s.toml --strata 4").err()).contains("--max-evaluations 50000");
        assertThat(calls).isEmptyFile();
    }
}
