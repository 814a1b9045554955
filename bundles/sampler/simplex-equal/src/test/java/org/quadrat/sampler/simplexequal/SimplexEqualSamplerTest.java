package org.quadrat.sampler.simplexequal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.testkit.SamplerContract;

class SimplexEqualSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new SimplexEqualSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("simplex-equal", 1, 3),
                new Case("simplex-equal", 3, 27),
                new Case("simplex-equal:b=3", 5, 16),
                new Case("simplex-equal:k=2", 12, 8),
                new Case("simplex-equal:sorted=true", 4, 16));
    }

    /**
     * A cell is known by the intervals of the coordinates, taken in the order of their places within those intervals.
     */
    @Test
    void putsOnePointIntoEachCellOfTheSimplex() {
        double[][] points = points(plan("simplex-equal:k=3:sorted=true", 4, OptionalLong.empty()), 4, RandomKey.of(1));
        assertThat(IntStream.range(0, 81)
                        .mapToObj(row -> {
                            List<Double> point = Stream.of(points)
                                    .map(column -> 3 * column[row])
                                    .toList();
                            assertThat(point).isSorted();
                            return point.stream()
                                    .sorted(Comparator.comparingDouble(x -> x % 1))
                                    .map(Double::intValue)
                                    .toList();
                        })
                        .distinct())
                .hasSize(81);
    }

    @Test
    void mergesCellsWhereThereWouldBeTooMany() {
        assertThat(plan("simplex-equal", 200, OptionalLong.empty()).size()).isEqualTo(2048);
        assertThatThrownBy(() -> plan("simplex-equal:k=2", 200, OptionalLong.empty()))
                .hasMessageContaining("raise b");
    }
}
