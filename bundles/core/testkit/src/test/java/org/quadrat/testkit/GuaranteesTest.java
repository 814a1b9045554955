package org.quadrat.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;

/** The contract must catch a design that claims more than it does. */
class GuaranteesTest {
    private record Claiming(long size, Set<Guarantee> guarantees, DoubleBinaryOperator coordinate) implements Design {
        @Override
        public Replicate prepare(RandomKey key, Parallel parallel) {
            return (first, rows, columns, offset) -> {
                for (int j = 0; j < columns.length; j++) {
                    for (int i = 0; i < rows; i++) {
                        columns[j][offset + i] = coordinate.applyAsDouble(
                                (double) (first + i), key.child(j).uniform(first + i));
                    }
                }
            };
        }
    }

    private static void verify(Guarantee claim, int dimension, DoubleBinaryOperator coordinate) {
        Guarantees.verify(new Claiming(4, Set.of(claim), coordinate), dimension);
    }

    @Test
    void independentPointsAreNotLatin() {
        verify(Guarantee.INDEPENDENT, 2, (row, u) -> u);
        assertThatThrownBy(() -> verify(Guarantee.LATIN, 2, (row, u) -> u)).hasMessageContaining("fill their cells");
    }

    @Test
    void aDiagonalIsLatinAndNoMore() {
        DoubleBinaryOperator diagonal = (row, u) -> (row + u) / 4;
        verify(Guarantee.LATIN, 2, diagonal);
        assertThatThrownBy(() -> verify(Guarantee.UNBIASED, 2, diagonal)).hasMessageContaining("expectation");
        assertThatThrownBy(() -> verify(Guarantee.INDEPENDENT, 2, diagonal)).hasMessageContaining("squared error");
        assertThatThrownBy(() -> verify(new Guarantee.Strata(2, List.of(2L, 2L)), 2, diagonal))
                .hasMessageContaining("[0, 1]");
    }

    @Test
    void midpointsAreBiased() {
        verify(Guarantee.UNBIASED, 1, (row, u) -> (row + u) / 4);
        assertThatThrownBy(() -> verify(Guarantee.UNBIASED, 1, (row, u) -> (row + 0.5) / 4))
                .hasMessageContaining("expectation");
    }
}
