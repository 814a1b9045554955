package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.quadrat.engine.Fixtures.QUADRAT;
import static org.quadrat.engine.Fixtures.formula;
import static org.quadrat.engine.Fixtures.integrand;
import static org.quadrat.engine.Fixtures.notes;
import static org.quadrat.engine.Fixtures.run;
import static org.quadrat.engine.Fixtures.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.runner.Job;
import org.quadrat.api.runner.Runner;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

class ExecutionTest {
    /** Does the tasks that {@code order} picks, out of so many. */
    private record Sloppy(String name, String summary, LongFunction<LongStream> order) implements Runner {
        @Override
        public <R> void run(Job<R> job, int threads, Options options) {
            order.apply(job.tasks()).mapToObj(job.newWorker()).forEach(job::accept);
        }
    }

    @Test
    void aRunnerThatLosesOrReordersTasksIsNamed() {
        Quadrat engine = Fixtures.engine(
                new Sloppy("short", "s", tasks -> LongStream.range(0, tasks - 1)),
                new Sloppy("backwards", "b", tasks -> LongStream.range(0, tasks).map(task -> tasks - 1 - task)));
        for (String runner : List.of("short", "backwards")) {
            assertThatThrownBy(() -> engine.run(Fixtures.formula("x1")
                            .withSettings(
                                    Fixtures.settings("lhs", 1000, 10).with(Settings.RUNNER, Spec.parse(runner)))))
                    .hasMessageMatching("the runner \"" + runner + "\" (did \\d+ of|gave the result of).*");
        }
    }

    private record Idle(String name, String summary, long size, Set<Guarantee> guarantees) implements Sampler, Design {
        @Override
        public Design plan(DesignRequest request) {
            return this;
        }

        @Override
        public Replicate prepare(RandomKey key, Parallel parallel) {
            return (firstRow, rows, columns, offset) -> Arrays.fill(columns[0], offset, offset + rows, 0.5);
        }
    }

    @Test
    void aSamplerThatLeavesAColumnOutIsNamed() {
        assertThatThrownBy(() -> Fixtures.engine(new Idle("idle", "i", 4, Set.of()))
                        .run(Fixtures.formula("x2").withSettings(Fixtures.settings("idle", 4, 2))))
                .hasMessageContaining("the sampler \"idle\" gave the coordinate 0 in column 2");
    }

    @Test
    void aFunctionGetsTheInputsAddedAfterItAndSaysWhereItThrew() {
        Study sum = Study.EMPTY.withFunction(x -> x[0] + x[1]).plusInput("a", "integer:min=1:max=1");
        assertThat(Fixtures.run(sum.plusInput("b", "integer:min=10:max=10"), "lhs", 4, 2)
                        .output("y")
                        .mean())
                .isEqualTo(11);
        assertThatThrownBy(() -> Fixtures.run(sum, "lhs", 4, 2)).hasMessageContaining("(ExecutionTest.java:");
    }

    private static final Settings SKIP = Settings.NONE.with(Settings.ON_FAILURE, "skip");

    /** The sizes fall on both sides of a chunk, and of the switch between chunks and pieces. */
    @ParameterizedTest
    @CsvSource({
        "lhs, 1, 9",
        "lhs, 25, 4000",
        "lhs, 700, 150",
        "stratified, 4096, 20",
        "random, 4097, 20",
        "lhs, 300000, 3",
        "uneven, 2, 50000"
    })
    void anyNumberOfThreadsGivesTheSameBits(String sampler, long n, long replicates) {
        Study study = formula("exp(x1) / x2")
                .plusFormula("sometimes", "sqrt(x1 - 1e-4)")
                .withSettings(settings(sampler, n, replicates))
                .withSettings(SKIP);
        List<Result> results = Stream.of(1L, 2L, 7L)
                .map(threads -> Fixtures.engine(new UnevenSampler())
                        .run(study.withSettings(Settings.NONE.with(Settings.THREADS, threads))))
                .toList();
        for (Result result : results.subList(1, 3)) {
            assertThat(result.outputs()).isEqualTo(results.get(0).outputs());
            assertThat(result.notes()).isEqualTo(results.get(0).notes());
        }
    }

    @Test
    void aDesignHoldsThePointsOfTheRun() {
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        Study study = Study.EMPTY
                .plusInput("x", "normal:mean=5:sd=2")
                .withFunction(x -> seen.add(x[0]) ? 1 : 0)
                .withSettings(settings("lhs", 20_000, 2));
        QUADRAT.run(study);
        Sample sample = QUADRAT.design(study);
        Set<Double> designed = Stream.of(1, 2)
                .flatMap(replicate ->
                        DoubleStream.of(sample.replicate(replicate)[0]).boxed())
                .collect(Collectors.toSet());
        assertThat(designed).hasSize(40_000).isEqualTo(seen);
    }

    @Test
    void aFreshSeedIsReportedAndRepeatsTheResult() {
        Result first = QUADRAT.run(integrand("ishigami"));
        assertThat(first.sampling().seed().orElseThrow())
                .isBetween(0L, 1L << 53)
                .isNotEqualTo(
                        QUADRAT.run(integrand("ishigami")).sampling().seed().orElseThrow());
        assertThat(first.sampling())
                .isEqualTo(new Sampling(
                        Spec.parse("sobol"), 1024, 10, first.sampling().seed()));
        assertThat(QUADRAT.run(integrand("ishigami")
                                .withSettings(Settings.NONE
                                        .withSampler("sobol")
                                        .withSeed(first.sampling().seed().orElseThrow())))
                        .outputs())
                .isEqualTo(first.outputs());
    }

    @Test
    void comparedSamplersGetASizeThatSuitsThemAll() {
        Comparison comparison = QUADRAT.compare(
                integrand("exp-sum"), List.of(Spec.parse("random"), Spec.parse("stratified")), Progress.NONE);
        assertThat(comparison.entries())
                .extracting(entry -> entry.result().sampling().n())
                .containsExactly(1296L, 1296L);
    }

    @Test
    void aValueThatIsNotFiniteStopsTheRunAndShowsItsInputs() {
        assertThatThrownBy(() -> run(formula("log(x1 - 0.1)"), "lhs", 10, 2))
                .isInstanceOf(RunFailedException.class)
                .hasMessageMatching(
                        "(?s)run \\d+ \\(seed 1\\) failed at x1 = 0\\.0\\d+, x2 = .*: output \"y\" is NaN.*");
        assertThatThrownBy(() -> run(formula("1 / floor(x1)"), "lhs", 10, 2)).hasMessageContaining("\"y\" is inf");
    }

    @Test
    void skippedRunsAreCountedAndLeftOutOfEveryOutput() {
        Result result = run(formula("x1").plusFormula("root", "sqrt(x1 - 0.2)").withSettings(SKIP), "lhs", 100, 40);
        assertThat(result.failed()).isEqualTo(800);
        assertThat(result.evaluations()).isEqualTo(4000);
        Fixtures.assertMean(result.output("y"), 0.6);
        assertThat(notes(result)).contains("800 of 4000 runs failed", "biased");
        assertThatThrownBy(() -> run(formula("log(-x1)").withSettings(SKIP), "lhs", 5, 2))
                .hasMessageStartingWith("every run failed");
    }

    @Test
    void aFunctionThatThrowsFailsItsRun() {
        Study study = Study.EMPTY.plusInputs(Input.unitCube(1)).withFunction(x -> {
            if (x[0] > 0.9) {
                throw new ArithmeticException("no convergence");
            }
            return 1;
        });
        assertThatThrownBy(() -> run(study, "lhs", 10, 2)).hasMessageContainingAll("x1 = 0.9", "no convergence");
    }

    @Test
    void oneSmallReplicateUsesEveryThread() {
        CyclicBarrier together = new CyclicBarrier(4);
        Study study = Study.EMPTY
                .plusInputs(Input.unitCube(1))
                .withFunction(x -> assertDoesNotThrow(() -> together.await(1, TimeUnit.MINUTES)));
        assertThat(run(study.withSettings(Settings.NONE.with(Settings.THREADS, 4L)), "lhs", 8, 1)
                        .output("y")
                        .mean())
                .isEqualTo(1.5);
    }

    @Test
    void progressReachesTheTotalAndAnInterruptCancels() {
        List<Long> steps = new ArrayList<>();
        QUADRAT.run(integrand("ishigami"), (done, total) -> steps.add(total - done));
        assertThat(steps)
                .hasSizeGreaterThan(5)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0L);
        Thread caller = Thread.currentThread();
        Study endless = integrand("ishigami").withSettings(settings("lhs", 1_000_000_000, 1000));
        assertThatThrownBy(() -> QUADRAT.run(endless, (done, total) -> caller.interrupt()))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
