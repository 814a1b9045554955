package org.quadrat.analysis.variance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.array.Levels;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.array.bush.Bush;
import org.quadrat.lib.array.ArrayPlanner;
import org.quadrat.lib.strata.Powers;
import org.quadrat.testkit.ArrayContract;

class GridTest {
    /** Lemma 1: the ordered pairs of rows that agree in exactly h of s columns. */
    private static long lemma(int n, int m, int s, int h) {
        long runs = Powers.capped(n, m);
        if (h >= m) {
            return h == s ? runs : 0;
        }
        return BinomialCoefficient.value(s, h)
                * runs
                * IntStream.range(0, m - h)
                        .mapToLong(t -> (t % 2 == 0 ? 1 : -1)
                                * (Powers.capped(n, m - h - t) - 1)
                                * BinomialCoefficient.value(s - h, t))
                        .sum();
    }

    /** The counts in a real array give Lemma 1, and through Owen's equation (2) the braces of Theorem 1. */
    @ParameterizedTest
    @CsvSource({"2, 2, 3", "5, 1, 4", "5, 2, 6", "4, 3, 6", "7, 3, 8", "5, 4, 6", "9, 2, 10"})
    void lemmaOneAndTheoremOneAgreeWithCounts(int n, int m, int columns) {
        int[][] array = ArrayContract.verify(new ArrayPlanner(Plugins.of(new Bush()), Optional.empty())
                .best(Levels.uniform(n, columns), m, OptionalLong.empty())
                .orElseThrow()
                .blueprint());
        int runs = array[0].length;
        for (int s = m + 1; s <= columns; s++) {
            long[] counts = new long[s + 1];
            for (int pair = 0; pair < runs * runs; pair++) {
                int agree = 0;
                for (int j = 0; j < s; j++) {
                    agree += array[j][pair / runs] == array[j][pair % runs] ? 1 : 0;
                }
                counts[agree]++;
            }
            double share = 0;
            for (int h = 0; h <= s; h++) {
                assertThat(counts[h]).isEqualTo(lemma(n, m, s, h));
                share += (double) counts[h] * Math.pow(1 - n, h - s) / runs;
            }
            assertThat(new Grid(n, columns, m).share(s)).isCloseTo(share, within(1e-12));
        }
    }
}
