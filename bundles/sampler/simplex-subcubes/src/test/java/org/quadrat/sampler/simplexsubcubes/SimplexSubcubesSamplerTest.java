package org.quadrat.sampler.simplexsubcubes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.sampler.WeightedDesign;
import org.quadrat.testkit.SamplerContract;

class SimplexSubcubesSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new SimplexSubcubesSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("simplex-subcubes", 1, 5),
                new Case("simplex-subcubes", 3, 1),
                new Case("simplex-subcubes", 4, 35),
                new Case("simplex-subcubes:k=2", 14, 15),
                new Case("simplex-subcubes:sorted=true", 3, 20));
    }

    /** The paper misprints the last as 8,008. */
    @ParameterizedTest
    @CsvSource({"5, 10, 2002", "4, 18, 5985", "10, 10, 92378"})
    void hasThePapersSizes(int d, int k, long size) {
        assertThat(plan("simplex-subcubes:k=" + k, d, OptionalLong.empty()).size())
                .isEqualTo(size);
        assertThat(plan("simplex-subcubes", d, OptionalLong.of(size))
                        .notes()
                        .get(0)
                        .text())
                .contains("k=" + k);
    }

    @Test
    void eachCellGetsOnePointAndItsShareOfTheSubcubes() {
        WeightedDesign design = (WeightedDesign) plan("simplex-subcubes:k=4:sorted=true", 3, OptionalLong.empty());
        Map<List<Integer>, Long> subcubes = IntStream.range(0, 64)
                .mapToObj(i -> Stream.of(i % 4, i / 4 % 4, i / 16).sorted().toList())
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        double[][] points = points(design, 3, RandomKey.of(1));
        double[] weights = new double[20];
        design.weights(0, 20, weights, 0);
        for (int i = 0; i < 20; i++) {
            int row = i;
            assertThat(weights[row] * 64)
                    .isCloseTo(
                            (double) subcubes.remove(Stream.of(points)
                                    .map(column -> (int) (4 * column[row]))
                                    .toList()),
                            within(1e-13));
        }
        // Of the 20 cells, 4 have the weight 1/64, 12 have 3/64 and 4 have 6/64.
        assertThat(design.notes().get(1).text())
                .contains("p(1-p)/20 + " + Wording.rounded((256.0 / 4096 - 0.05) / 4, 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void twoHundredInputsOverflowNothing(int k) {
        WeightedDesign design = (WeightedDesign) plan("simplex-subcubes:k=" + k, 200, OptionalLong.empty());
        double[] weights = new double[(int) design.size()];
        design.weights(0, weights.length / 2, weights, 0);
        design.weights(weights.length / 2, weights.length - weights.length / 2, weights, weights.length / 2);
        assertThat(DoubleStream.of(weights).sum()).isCloseTo(1, within(1e-11));
        assertThat(design.notes()).anyMatch(Note::warning);
        assertThatThrownBy(() -> plan("simplex-subcubes:k=1000", 200, OptionalLong.empty()))
                .hasMessageContaining("beyond the limit");
    }

    @Property(seed = "1", tries = 300)
    void startsAtAnyRank(
            @ForAll @IntRange(min = 1, max = 200) int d, @ForAll @LongRange(max = 999_999_999_998L) long rank) {
        Compositions walked = new Compositions(d, rank);
        walked.advance();
        assertThat(new Compositions(d, rank + 1).intervals)
                .isEqualTo(walked.intervals)
                .isSorted();
    }
}
