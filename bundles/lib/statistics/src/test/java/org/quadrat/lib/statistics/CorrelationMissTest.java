package org.quadrat.lib.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.quadrat.api.study.Correlation;

/** The correlations follow from Spearman's formula, 1 - 6 (sum of d^2)/(n^3 - n). */
class CorrelationMissTest {
    private static final double[] RISING = {1, 2, 3, 4};
    private static final double[] SWAPPED = {1, 2, 4, 3};
    private static final double[] MIXED = {3, 1, 4, 2};

    private static String worst(List<Correlation> dependent, double[]... columns) {
        return CorrelationMiss.worst(List.of("a", "b", "c"), columns, new double[] {1, 1, 1, 1}, dependent)
                .map(CorrelationMiss::describe)
                .orElse("none");
    }

    private static Correlation pair(String first, String second, OptionalDouble target) {
        return new Correlation(first, second, target, OptionalDouble.empty());
    }

    @Test
    void aPairThatIsNotNamedHasTheTargetZero() {
        assertThat(worst(List.of(pair("a", "b", OptionalDouble.of(0.7))), RISING, SWAPPED, MIXED))
                .isEqualTo("b and c have the rank correlation 0.400, where the target is 0");
    }

    @Test
    void aNamedPairMayBeTheWorst() {
        assertThat(worst(List.of(pair("a", "b", OptionalDouble.of(-0.5))), RISING, SWAPPED, MIXED))
                .isEqualTo("a and b have the rank correlation 0.800, where the target is -0.5");
    }

    @Test
    void inputsThatAChainJoinsHaveNoKnownTarget() {
        List<Correlation> chain =
                List.of(pair("a", "b", OptionalDouble.empty()), pair("b", "c", OptionalDouble.empty()));
        assertThat(worst(chain, RISING, RISING, RISING)).isEqualTo("none");
    }

    @Test
    void aFixedInputIsPassedOver() {
        assertThat(worst(List.of(), new double[4], RISING, SWAPPED))
                .startsWith("b and c have the rank correlation 0.800");
    }
}
