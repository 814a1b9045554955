package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quadrat.engine.Fixtures.QUADRAT;
import static org.quadrat.engine.Fixtures.formula;
import static org.quadrat.engine.Fixtures.integrand;
import static org.quadrat.engine.Fixtures.notes;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Model;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

@Tag("slow")
class ToleranceTest {
    private static Settings settings(String sampler, Option<Double> kind, double tolerance) {
        return Settings.NONE.withSampler(sampler).withSeed(1).with(kind, tolerance);
    }

    private static Result run(Study study, Settings settings) {
        return QUADRAT.run(study.withSettings(settings));
    }

    /** A rule that covers 95% falls below 93% of 1,000 seeds with the chance 0.002. */
    @ParameterizedTest
    @CsvSource({
        "sobol, smooth, 2e-4",
        "sobol, discontinuous, 2.5e-3",
        "sobol, skewed, 1.5e-3",
        "lhs, discontinuous, 1e-2",
        "random, skewed, 1.5e-2"
    })
    void stopsWithinTheToleranceOfTheTruth(String sampler, String kind, double tolerance) {
        Study study = Study.EMPTY
                .plusInputs(Input.unitCube(2))
                .withFunction(
                        switch (kind) {
                            case "smooth" -> x -> Math.exp(x[0] + x[1]);
                            case "discontinuous" -> x -> x[0] * x[0] + x[1] * x[1] < 1 ? 1 + x[0] : 0;
                            default -> x -> Math.pow(1 - x[0], -0.3);
                        });
        double truth = Map.of(
                        "smooth", Math.pow(Math.E - 1, 2), "discontinuous", Math.PI / 4 + 1.0 / 3, "skewed", 1 / 0.7)
                .get(kind);
        long within = LongStream.range(0, 1000)
                .parallel()
                .filter(seed -> {
                    Result result = run(
                            study,
                            settings(sampler, Settings.TOLERANCE, tolerance)
                                    .withSeed(seed)
                                    .with(Settings.THREADS, 1L));
                    return result.ending() == Result.Ending.TOLERANCE_REACHED
                            && Math.abs(result.output("y").mean() - truth) <= tolerance;
                })
                .count();
        System.out.println(sampler + ", " + kind + ": " + within + " of 1000");
        assertThat(within).isGreaterThanOrEqualTo(930);
    }

    @ParameterizedTest
    @CsvSource({"sobol, 1e-4, true", "lhs, 3e-3, true", "random, 1e-2, false", "stratified, 1e-3, false"})
    void runsEachPointOnceAndGivesTheResultOfTheFinalSize(String sampler, double tolerance, boolean grows) {
        Set<List<Double>> seen = ConcurrentHashMap.newKeySet();
        Study study = Study.EMPTY
                .plusInputs(Input.unitCube(2))
                .withFunction(x -> seen.add(List.of(x[0], x[1])) ? Math.exp(x[0] + x[1]) : Double.NaN);
        Settings settings = Settings.NONE.withSampler(sampler).withSeed(1).withQuantiles(0.9);
        Result result = run(study, settings.with(Settings.TOLERANCE, tolerance));
        Sampling last = result.sampling();
        assertThat(seen).hasSize((int) result.evaluations());
        assertThat(last.n() > 256).isEqualTo(grows);
        assertThat(last.replicates() > 16).isNotEqualTo(grows);

        seen.clear();
        String same = Pattern.compile("those of (\\S+)\\.")
                .matcher(notes(result))
                .results()
                .map(match -> match.group(1))
                .findFirst()
                .orElse(sampler);
        assertThat(run(study, settings.withSampler(same).withN(last.n()).withReplicates(last.replicates()))
                        .outputs())
                .isEqualTo(result.outputs());
    }

    @Test
    void addedRunsHaveNumbersOfTheirOwn() {
        Set<Long> numbers = ConcurrentHashMap.newKeySet();
        Result result = run(
                Study.EMPTY.withModel(new Model() {
                    @Override
                    public List<Input> inputs() {
                        return Input.unitCube(1);
                    }

                    @Override
                    public void evaluate(Batch batch) {
                        for (int row = 0; row < batch.rows(); row++) {
                            numbers.add(batch.firstRun() + row);
                            batch.output(0)[row] = batch.input(0)[row];
                        }
                    }
                }),
                settings("sobol", Settings.TOLERANCE, 1e-5));
        assertThat(result.sampling().n()).isGreaterThan(256);
        assertThat(numbers)
                .hasSize((int) result.evaluations())
                .allMatch(number -> number >= 1 && number <= result.evaluations());
    }

    @Test
    void aMeanOfZeroEndsAtTheMaximumUnlessThereIsAnAbsoluteTolerance() {
        Settings settings =
                settings("sobol", Settings.RELATIVE_TOLERANCE, 0.01).with(Settings.MAX_EVALUATIONS, 100_000L);
        Result result = run(formula("x1 - x2"), settings);
        assertThat(result.ending()).isEqualTo(Result.Ending.OUT_OF_EVALUATIONS);
        assertThat(result.evaluations()).isBetween(50_000L, 100_000L);
        assertThat(run(formula("x1 - x2"), settings.with(Settings.TOLERANCE, 1e-4))
                        .ending())
                .isEqualTo(Result.Ending.TOLERANCE_REACHED);
        assertThat(run(formula("0"), settings).ending()).isEqualTo(Result.Ending.TOLERANCE_REACHED);
    }

    @Test
    void anEventIsWaitedFor() {
        Result seen = run(formula("x1 < 2e-5"), settings("sobol", Settings.RELATIVE_TOLERANCE, 0.3));
        assertThat(seen.output("y").mean()).isCloseTo(2e-5, withinPercentage(30));

        Result bounded = run(formula("x1 < 1e-12"), settings("random", Settings.TOLERANCE, 1e-5));
        assertThat(bounded.ending()).isEqualTo(Result.Ending.TOLERANCE_REACHED);
        assertThat(bounded.evaluations()).isGreaterThan(368_000);

        Settings limited = settings("random", Settings.RELATIVE_TOLERANCE, 0.1).with(Settings.MAX_EVALUATIONS, 50_000L);
        assertThat(notes(run(formula("x1 < 1e-12"), limited))).contains("not reached", "add --tolerance");
        assertThat(notes(run(formula("max(0, 1e-12 - x1)"), limited.with(Settings.TOLERANCE, 1.0))))
                .contains("not reached", "no interval");
    }

    @Test
    void everyOutputMustMeetIt() {
        Result result =
                run(formula("x1").plusFormula("rough", "sign(x1 - x2)"), settings("sobol", Settings.TOLERANCE, 2e-3));
        Interval interval = result.output("rough").interval().orElseThrow();
        assertThat(interval.upper() - interval.lower()).isLessThan(4e-3);
    }

    @Test
    void aSmallMaximumGivesASmallStartOrARefusal() {
        Settings settings = settings("auto", Settings.TOLERANCE, 1e-9).with(Settings.MAX_EVALUATIONS, 200L);
        assertThat(run(integrand("ishigami"), settings).evaluations()).isEqualTo(128);
        assertThatThrownBy(() -> run(integrand("ishigami"), settings.withN(64))).hasMessageContaining("maximum of 200");
    }
}
