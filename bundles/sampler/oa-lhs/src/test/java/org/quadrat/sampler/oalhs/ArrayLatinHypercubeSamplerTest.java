package org.quadrat.sampler.oalhs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.array.bose.Bose;
import org.quadrat.array.bush.Bush;
import org.quadrat.array.fullfactorial.FullFactorial;
import org.quadrat.array.hadamard.Hadamard;
import org.quadrat.testkit.SamplerContract;

class ArrayLatinHypercubeSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new ArrayLatinHypercubeSampler();
    }

    @Override
    protected Plugins plugins() {
        return Plugins.of(new Bose(), new Bush(), new FullFactorial(), new Hadamard());
    }

    /** The first six have the sizes of Tang's Examples 1 and 6, 2, 3, 4, 5 and 7. */
    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("oa-lhs", 2, 4),
                new Case("oa-lhs", 4, 9),
                new Case("oa-lhs:strength=3", 3, 8),
                new Case("oa-lhs:levels=2", 2, 16),
                new Case("oa-lhs", 8, 49),
                new Case("oa-lhs:levels=2,3", 2, 6),
                new Case("oa-lhs", 1, 1),
                new Case("oa-lhs:levels=3", 3, 27),
                new Case("oa-lhs:centered=true", 11, 12));
    }

    /** Tang's Example 4. */
    @Test
    void takesTheMostLevelsThatTheSizeAllows() {
        assertThat(plan("oa-lhs", 2, OptionalLong.of(16)).guarantees())
                .contains(new Guarantee.Strata(2, List.of(4L, 4L)));
        assertThat(plan("oa-lhs", 8, OptionalLong.empty()).notes().get(0).text())
                .contains("OA(1024, 32^33, 2) by bose");
    }

    /**
     * Of the 24 pairings of Example 1's two columns, 16 are U-designs; all three random steps are needed to reach them
     * alike.
     */
    @Test
    void everyUDesignOfFourRunsIsAsLikely() {
        Design design = plan("oa-lhs:centered=true", 2, OptionalLong.of(4));
        Map<String, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < 16_000; draw++) {
            double[][] points = points(design, 2, RandomKey.of(1).child(draw));
            counts.merge(
                    IntStream.range(0, 4)
                            .mapToObj(i -> points[0][i] + "," + points[1][i])
                            .sorted()
                            .toList()
                            .toString(),
                    1,
                    Integer::sum);
        }
        assertThat(counts.values())
                .hasSize(16)
                .allSatisfy(count ->
                        assertThat((double) count).isCloseTo(1000, within(4.5 * Math.sqrt(1000 * 15.0 / 16))));
    }

    /** In OA(16, 15, 2, 2) a third column is the sum of two others once in 13 draws, and the first three always are. */
    @Test
    void drawsItsColumnsAtRandom() {
        Design design = plan("oa-lhs:levels=2:array=hadamard", 9, OptionalLong.of(16));
        long dependent = IntStream.range(0, 13_000)
                .mapToObj(draw -> points(design, 9, RandomKey.of(2).child(draw)))
                .filter(x -> IntStream.range(0, 16)
                                .map(i -> ((int) (2 * x[0][i]) + (int) (2 * x[1][i]) + (int) (2 * x[2][i])) % 2)
                                .distinct()
                                .count()
                        == 1)
                .count();
        assertThat((double) dependent).isCloseTo(1000, within(4.5 * Math.sqrt(1000 * 12.0 / 13)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        oa-lhs:levels=7            | 4 | 60 | oa-lhs cannot make 60 runs on 7 levels; the nearest sizes are 49 and 98
        oa-lhs:levels=3            | 5 | 9  | impossible: Rao's bound demands at least 11 runs
        oa-lhs:levels=5:strength=4 | 8 | 625 | impossible: Bush's bound allows at most 7 columns
        oa-lhs:levels=10           | 4 | 100 | do not rule it out
        oa-lhs                     | 4 | 23 | the nearest sizes are 20 and 24
        oa-lhs:levels=2,3          | 3 | 6  | one for each of the 3 columns
        oa-lhs:array=boes          | 3 | 9  | did you mean "bose"?
        """)
    void tellsTheImpossibleFromTheUnbuilt(String spec, int dimension, long n, String message) {
        assertThatThrownBy(() -> plan(spec, dimension, OptionalLong.of(n)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
