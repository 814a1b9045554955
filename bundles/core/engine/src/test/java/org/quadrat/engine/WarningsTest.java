package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.Note;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Model;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** Results that would mislead if they came without a warning. */
class WarningsTest {
    private static final Study MARGIN =
            Study.EMPTY.plusInput("R", "normal:mean=500:sd=40").plusInput("S", "normal:mean=262.33:sd=30");

    private static List<String> warnings(Result result) {
        return result.notes().stream().filter(Note::warning).map(Note::text).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 + R/100 + 1e9*(S > R)", "if(S > R, 1e9, R)", "R + 1e9*max(0, S - R)"})
    void aBranchThatNoRunTookIsNamed(String formula) {
        assertThat(warnings(Fixtures.run(MARGIN.plusFormula("cost", formula), "sobol", 64, 4)))
                .singleElement()
                .asString()
                .contains("cost", "what happens otherwise");
    }

    @ParameterizedTest
    @ValueSource(strings = {"R + S*(R > 500)", "if(R > 0, R, S)", "R + max(R, 2*S)"})
    void anOrdinaryBranchAndOneThatTheRangesDecideAreNot(String formula) {
        assertThat(Fixtures.notes(Fixtures.run(MARGIN.plusFormula("cost", formula), "sobol", 64, 4)))
                .doesNotContain("what happens otherwise");
    }

    @Test
    void aToleranceNamesTheFiguresThatItDidNotCover() {
        Study study = MARGIN.plusFormula("g", "R - S")
                .withSettings(Settings.NONE.withSeed(1).with(Settings.RELATIVE_TOLERANCE, 0.1));
        assertThat(warnings(Fixtures.QUADRAT.run(study))).isEmpty();
        assertThat(warnings(Fixtures.QUADRAT.run(study.withSettings(
                        Settings.NONE.with(Settings.CDF, List.of(0.0)).withQuantiles(0.5)))))
                .anyMatch(text -> text.contains("did not cover the quantiles at 0.5 or the cdf at 0"));
    }

    /** The mean is 10 * 0.21 + 0.5. With 1,001 inputs and 101 outputs the table of effects is left out. */
    @Test
    void theSearchForJumpsGoesOnWhereTheEffectsAreLeftOut() {
        Study study = Study.EMPTY
                .plusInput("b", "bernoulli:p=0.21")
                .plusInput("x", "uniform:min=0:max=1:count=1000")
                .plusFormula("y", "10*b + x[1]");
        for (int k = 0; k < 100; k++) {
            study = study.plusFormula("fixed" + k, Integer.toString(k));
        }
        Result result = Fixtures.run(study, "sobol", 1024, 10);
        assertThat(Fixtures.notes(result)).contains("effects are left out", "changes abruptly");
        assertThat(result.output("y").interval().orElseThrow().contains(2.6)).isTrue();
    }

    @Test
    void aModelsEventMustBeZeroOrOne() {
        Model model = new Model() {
            @Override
            public List<Input> inputs() {
                return Input.unitCube(1);
            }

            @Override
            public boolean isEvent(String output) {
                return true;
            }

            @Override
            public void evaluate(Batch batch) {
                Arrays.fill(batch.output(0), 0, batch.rows(), 2);
            }
        };
        assertThatThrownBy(() -> Fixtures.run(Study.EMPTY.withModel(model), "lhs", 4, 2))
                .hasMessageContaining("must be 0 or 1");
    }

    @Test
    void adviceToTruncateSaysThatItChangesTheAnswer() {
        Study study = Study.EMPTY
                .plusInput("a", "normal:mean=1:sd=1")
                .plusInput("b", "normal:mean=0:sd=a")
                .plusFormula("y", "b");
        assertThatThrownBy(() -> Fixtures.run(study, "lhs", 64, 2)).hasMessageContaining("changes the answer");
        assertThatThrownBy(() -> Fixtures.run(Fixtures.formula("log(x1 - 0.5)"), "lhs", 4, 2))
                .hasMessageContaining("changes the answer");
    }
}
