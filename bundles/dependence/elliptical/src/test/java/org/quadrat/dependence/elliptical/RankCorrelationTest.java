package org.quadrat.dependence.elliptical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.dependence.Copula;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.study.Tables;
import org.quadrat.testkit.DependenceContract;

class RankCorrelationTest extends DependenceContract {
    @Override
    protected Dependence plugin() {
        return new RankCorrelation(new Tables());
    }

    /**
     * Sheppard's formula: normal scores are all negative with the chance 1/4 + asin(r)/(2 pi), or 1/8 + the sum of
     * three such over 4 pi. Here asin(r) = asin(2 sin(pi rho/6)).
     */
    @Override
    protected List<Case> cases() {
        DoubleUnaryOperator angle = rho -> Math.asin(2 * Math.sin(Math.PI * rho / 6));
        return List.of(
                new Case(
                        "rank-correlation:pairs=c,a,0.7",
                        List.of(0.5, 0.5),
                        0.25 + angle.applyAsDouble(0.7) / (2 * Math.PI)),
                new Case(
                        "rank-correlation:pairs=a,c,0.6,b,c,-0.5",
                        List.of(0.5, 0.5, 0.5),
                        0.125 + (angle.applyAsDouble(0.6) + angle.applyAsDouble(-0.5)) / (4 * Math.PI)),
                new Case("rank-correlation:inputs=a,b,c:matrix=1,1,-1,1,1,-1,-1,-1,1", List.of(0.6, 0.7, 0.9), 0.5));
    }

    @Test
    void inputsThatNothingJoinsAreLeftAlone() {
        assertThat(create("rank-correlation:pairs=d,a,0.5,b,c,0"))
                .extracting(Copula::inputs)
                .containsExactly(List.of(0, 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b,0.9,a,c,0.9,b,c,-0.9,c,d,0.1|a, b, c are impossible",
                "a,b,0.7,a,c,0.7|a, b, c form a valid matrix",
                "b,c,1,c,d,0.5|b, c, d are impossible"
            })
    void refusesAndShowsTheNearestThatWork(String pairs, String message) {
        String refusal = catchThrowableOfType(
                        InvalidInputException.class, () -> create("rank-correlation:pairs=" + pairs))
                .getMessage();
        assertThat(refusal).contains(message);
        String suggested = refusal.substring(refusal.indexOf('\n')).replaceAll("[\\s\\[\\]\"]", "");
        assertThat(suggested.split(",", -1)).hasSameSizeAs(pairs.split(",", -1));
        assertThat(create("rank-correlation:pairs=" + suggested)).hasSize(1);
        if (pairs.contains("0.7")) {
            // Two equal correlations with a third of 0 reach 1/sqrt(2), which is 0.690 in ranks.
            assertThat(suggested).isEqualTo("a,b,0.69,a,c,0.69");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pairs=a,b,1.2|from -1 to 1",
                "pairs=a,B,0.2|did you mean \"b\"",
                "pairs=a,b,0.2,b,a,0.3|twice",
                "inputs=a,b:matrix=1,0.2,0.3,1|symmetric",
                "pairs=1,0.5,0.5,1|4 rows of 4"
            })
    void refusesWhatIsMalformed(String options, String message) {
        assertThatThrownBy(() -> create("rank-correlation:" + options)).hasMessageContaining(message);
    }
}
