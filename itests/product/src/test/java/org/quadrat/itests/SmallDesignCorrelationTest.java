package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that {@code design} reports the rank correlation that is furthest from its target. */
class SmallDesignCorrelationTest extends InFramework {
    private static final int INPUTS = 9;

    @ParameterizedTest
    @CsvSource({"iman-conover, 6, true", "iman-conover, 100, false", "rank-lhs, 10, false", "random, 7, false"})
    void theWorstMissIsThatOfSpearmansFormula(String sampler, int n, boolean tooFewRuns) throws IOException {
        write(
                "s.toml",
                IntStream.range(0, INPUTS)
                                .mapToObj(j -> "v" + j + " = { dist = \"uniform\", min = 0, max = 1 }\n")
                                .collect(Collectors.joining("", "[inputs]\n", "[dependence]\n"))
                        + "rank-correlation = [[\"v0\", \"v1\", 0.6]]\n");
        Outcome design = here("design s.toml --seed 1 --n " + n + " --sampler " + sampler);
        List<String[]> rows =
                design.text().lines().skip(1).map(line -> line.split(",", -1)).toList();
        double worst = 0;
        for (int a = 0; a < INPUTS; a++) {
            for (int b = a + 1; b < INPUTS; b++) {
                worst = Math.max(worst, Math.abs(spearman(rows, a, b) - (b == 1 ? 0.6 : 0)));
            }
        }
        double reported = Pattern.compile("have the rank correlation (\\S+), where the target is (0\\.6|0)\\.")
                .matcher(design.err())
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)) - Double.parseDouble(found.group(2)))
                .findFirst()
                .orElseThrow();
        assertThat(Math.abs(reported)).isCloseTo(worst, within(5.1e-4));
        assertThat(design.err().contains("cannot all be met")).isEqualTo(tooFewRuns);
    }

    private static double spearman(List<String[]> rows, int first, int second) {
        double squares = rows.stream()
                .mapToDouble(row -> Math.pow((double) rank(rows, row, first) - rank(rows, row, second), 2))
                .sum();
        return 1 - 6 * squares / (Math.pow(rows.size(), 3) - rows.size());
    }

    private static int rank(List<String[]> rows, String[] row, int input) {
        return (int) rows.stream()
                .filter(other -> Double.parseDouble(other[3 + input]) < Double.parseDouble(row[3 + input]))
                .count();
    }
}
