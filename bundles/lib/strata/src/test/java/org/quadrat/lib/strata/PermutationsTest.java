package org.quadrat.lib.strata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.sampler.RandomKey;

class PermutationsTest {
    @Property(seed = "1", tries = 200)
    void bothKindsHoldEachNumberOnce(@ForAll @IntRange(min = 1, max = 3000) int size, @ForAll long seed) {
        KeyedPermutation keyed = new KeyedPermutation(size, RandomKey.of(seed));
        int[] all = IntStream.range(0, size).toArray();
        assertThat(IntStream.of(Shuffle.permutation(size, RandomKey.of(seed)))
                        .sorted()
                        .toArray())
                .isEqualTo(all);
        assertThat(IntStream.range(0, size).map(i -> (int) keyed.at(i)).sorted().toArray())
                .isEqualTo(all);
    }

    /** Chi-squared on 119 degrees of freedom has sd 15.4; 4.5 of them give a false alarm under once in 10,000. */
    @Test
    void everyOrderOfFiveIsAsLikely() {
        Map<String, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < 120_000; draw++) {
            counts.merge(Arrays.toString(Shuffle.permutation(5, RandomKey.of(1).child(draw))), 1, Integer::sum);
        }
        assertThat(counts).hasSize(120);
        assertThat(counts.values().stream()
                        .mapToDouble(count -> Math.pow(count - 1000, 2) / 1000)
                        .sum())
                .isCloseTo(119, within(4.5 * 15.4));
    }

    /** Chi-squared on 1,023 degrees of freedom, within 4.5 sd. The strides follow the network's own halves. */
    @ParameterizedTest
    @CsvSource({"1000000000, 1", "1000000000, 32768", "999999999989, 1", "999999999989, 1048576"})
    void relatedIndicesGetUnrelatedValues(long size, long stride) {
        KeyedPermutation permutation = new KeyedPermutation(size, RandomKey.of(2));
        int[] counts = new int[32 * 32];
        for (long pair = 0; pair < 10_240; pair++) {
            counts[
                    (int) (permutation.at(2 * pair * stride) * 32 / size * 32
                            + permutation.at((2 * pair + 1) * stride) * 32 / size)]++;
        }
        assertThat(IntStream.of(counts)
                        .mapToDouble(count -> Math.pow(count - 10, 2) / 10)
                        .sum())
                .isCloseTo(1023, within(4.5 * Math.sqrt(2 * 1023)));
    }

    /** Under uniform permutations the correlation of two has variance 1/(n - 1), which is what LHS's error rests on. */
    @Test
    void twoKeyedPermutationsCorrelateAsTwoShufflesDo() {
        int size = 1700;
        int pairs = 4000;
        double squares = 0;
        for (int pair = 0; pair < pairs; pair++) {
            KeyedPermutation a = new KeyedPermutation(size, RandomKey.of(pair).child(0));
            KeyedPermutation b = new KeyedPermutation(size, RandomKey.of(pair).child(1));
            double middle = (size - 1) / 2.0;
            double covariance = IntStream.range(0, size)
                    .mapToDouble(i -> ((double) a.at(i) - middle) * ((double) b.at(i) - middle))
                    .average()
                    .orElseThrow();
            squares += Math.pow(covariance * 12 / (size * size - 1.0), 2);
        }
        assertThat(squares / pairs * (size - 1)).isCloseTo(1, within(4.5 * Math.sqrt(2.0 / pairs)));
    }
}
