package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.CancelledException;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.WorkerModel;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Evaluations;
import org.quadrat.api.study.ModelSession;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.store.SqliteStores;

/** What a session does for any method that calls a model: the store, workers, batches and failures. */
class SessionTest {
    @TempDir
    Path folder;

    private final Quadrat engine = new Engine(Fixtures.plugins(), new SqliteStores());

    /** Gives twice its input, and keeps a record of its workers and batches. */
    private static final class Doubling implements WorkerModel, CostlyModel {
        final AtomicInteger opened = new AtomicInteger();
        final AtomicInteger closed = new AtomicInteger();
        final List<Integer> batches = new CopyOnWriteArrayList<>();
        volatile Consumer<Batch> afterBatch = batch -> {};

        @Override
        public List<Input> inputs() {
            return List.of(Input.uniform("x", 0, 10));
        }

        @Override
        public String fingerprint() {
            return "doubling";
        }

        @Override
        public int batchSize() {
            return 4;
        }

        @Override
        public Worker open() {
            opened.incrementAndGet();
            return new Worker() {
                @Override
                public void evaluate(Batch batch) {
                    batches.add(batch.rows());
                    IntStream.range(0, batch.rows()).forEach(row -> batch.output(0)[row] = 2 * batch.input(0)[row]);
                    afterBatch.accept(batch);
                }

                @Override
                public void close() {
                    closed.incrementAndGet();
                }
            };
        }

        int runs() {
            return batches.stream().mapToInt(rows -> rows).sum();
        }
    }

    private final Doubling model = new Doubling();

    private Study study(long threads) {
        return Study.EMPTY
                .withModel(model)
                .withSettings(Settings.NONE
                        .with(Settings.STORE, folder.resolve("runs.db"))
                        .with(Settings.THREADS, threads));
    }

    @Test
    void workersLastThroughThePilotAndEverySamplerAndAreClosed() {
        engine.compare(
                study(2).withSettings(Fixtures.settings("lhs", 16, 2).with(Settings.PILOT, 8L)),
                List.of(Spec.parse("lhs"), Spec.parse("random")),
                Progress.NONE);
        assertThat(model.opened.get()).isBetween(1, 2).isEqualTo(model.closed.get());
        assertThat(model.batches).containsOnly(4).hasSize((8 + 2 * 32) / 4);
    }

    @Test
    void aStudyThatTheStoreAnswersStartsNoWorker() {
        Study study = study(1).withSettings(Fixtures.settings("lhs", 8, 2));
        Result first = engine.run(study);
        assertThat(engine.run(study).outputs()).isEqualTo(first.outputs());
        assertThat(model.opened).hasValue(1);
        assertThat(model.runs()).isEqualTo(16);
    }

    @Test
    void onlyTheMissingRunsOfABatchAreMadeAgain() {
        Study study = study(1).withSettings(Fixtures.settings("lhs", 8, 1).with(Settings.ON_FAILURE, "skip"));
        model.afterBatch = batch -> {
            batch.fail(1, "no licence");
            batch.fail(2, "no licence");
        };
        assertThat(engine.run(study).failed()).isEqualTo(4);
        model.afterBatch = batch -> {};
        model.batches.clear();
        assertThat(engine.run(study).failed()).isZero();
        assertThat(model.batches).containsExactly(2, 2);
    }

    @Test
    void workersAreClosedAfterAFailureAndAfterACancellation() {
        Study study = study(2).withSettings(Fixtures.settings("lhs", 64, 2));
        model.afterBatch = batch -> {
            throw new IllegalStateException("the solver broke");
        };
        assertThatThrownBy(() -> engine.run(study)).hasMessageContaining("the solver broke");
        assertThat(model.closed.get()).isPositive().isEqualTo(model.opened.get());

        model.afterBatch = batch -> {};
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> engine.run(
                        study.withSettings(Settings.NONE.withN(100_000)), (done, total) -> caller.interrupt()))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(model.closed).hasValue(model.opened.get());
    }

    @Test
    void aMethodGetsItsOwnPointsRunOnceAndKeepsItsSeed() {
        long[] seeds = new long[2];
        for (int attempt = 0; attempt < 2; attempt++) {
            try (ModelSession session =
                    engine.onCube(study(1).plusFormula("z", "y + 1")).open("mine", Progress.NONE)) {
                seeds[attempt] = session.seed();
                Evaluations runs = session.evaluate(1, new double[][] {{0.25, 0.5}});
                assertThat(runs.input(0)).containsExactly(2.5, 5);
                assertThat(runs.output(1)).containsExactly(6, 11);
                assertThat(session.evaluate(2, new double[][] {{0.75}}).output(0))
                        .containsExactly(15);
                assertThat(session.evaluations()).isEqualTo(3);
            }
        }
        assertThat(model.runs()).isEqualTo(3);
        assertThat(seeds[1]).isEqualTo(seeds[0]);
        assertThat(model.closed).hasValue(1);
    }

    @Test
    void aMethodIsToldOfSkippedRunsAndRefusedPointsOutsideTheCube() {
        model.afterBatch = batch -> batch.fail(0, "no convergence");
        Study study = study(1).withSettings(Settings.NONE.with(Settings.ON_FAILURE, "skip"));
        try (ModelSession session = engine.onCube(study).open("mine", Progress.NONE)) {
            Evaluations runs = session.evaluate(1, new double[][] {{0.25, 0.5}});
            assertThat(runs.hasFailed(0)).isTrue();
            assertThat(runs.output(0)[0]).isNaN();
            assertThat(runs.output(0)[1]).isEqualTo(10);
            assertThat(session.notes())
                    .anyMatch(note -> note.warning() && note.text().contains("no convergence"));
            assertThatThrownBy(() -> session.evaluate(2, new double[][] {{1}}))
                    .hasMessageContaining("strictly between 0 and 1");
        }
    }
}
