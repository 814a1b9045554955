package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Statistic;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.estimation.SteinVariance;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.EvaluationJob;
import org.quadrat.engine.execution.RemoteEvaluator;
import org.quadrat.engine.execution.Stopwatch;
import org.quadrat.engine.execution.TaskSizes;
import org.quadrat.engine.execution.Workers;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.store.RunCache;
import org.quadrat.engine.summary.RunSummary;
import org.quadrat.lib.statistics.Scatter;

/** Runs a problem at the points of a plan. */
public record EvaluationSession(Problem problem, Settings settings, Plugins plugins, Optional<RunCache> recording) {
    private static final long USUAL_REPLICATES = 10;

    /**
     * A result, with what a comparison needs.
     *
     * @param scatters of the replicates' estimates, for those that do scatter
     * @param longTailed the outputs whose means scatter with their outermost runs
     */
    public record Outcome(
            Result result, Map<Statistic, Scatter> scatters, List<String> longTailed, double secondsPerRun) {}

    /** Goes on beyond the plan if the settings have a tolerance. */
    public Outcome execute(Plan plan, Progress progress) {
        return Tolerance.of(settings)
                .map(tolerance -> new SequentialSampling(this, tolerance, plan, progress).execute())
                .orElseGet(() -> asPlanned(plan, progress));
    }

    public Outcome asPlanned(Plan plan, Progress progress) {
        Stopwatch watch = new Stopwatch(progress);
        DesignMatrix points = points(plan);
        RunSummary harvest =
                RunSummary.of(problem, plan, settings, usesRegression(settings) ? SteinVariance.runsToKeep(plan) : 0);
        evaluate(points, 0, harvest.collector(), watch);
        return new ResultBuilder(this, plan, points, harvest).of(Result.Ending.AS_PLANNED, watch);
    }

    DesignMatrix points(Plan plan) {
        return new DesignMatrix(
                plan, problem.inputs(), Workers.of(settings, plugins).threads());
    }

    /** Runs the replicates after those that are {@code skipped}. */
    public void evaluate(DesignMatrix points, long skipped, Accumulator<?> collector, Progress progress) {
        long runs = points.sampling().runs() - skipped * points.sampling().n();
        Consumer<TaskSizes> evaluation = execution ->
                new EvaluationJob<>(points, skipped, execution, skipsFailures(settings), progress, collector).run();
        Workers workers = Workers.of(settings, plugins);
        Optional<Workers.Remote> remote = workers.remote();
        if (remote.isEmpty()) {
            evaluation.accept(TaskSizes.here(workers, points, stored(problem.response(), points), runs));
            return;
        }
        try (RemoteEvaluator shipment = new RemoteEvaluator(remote.get(), problem, points.plan())) {
            evaluation.accept(shipped(shipment, workers, points, runs));
        }
    }

    private TaskSizes shipped(RemoteEvaluator shipment, Workers workers, DesignMatrix points, long runs) {
        Workers waiting = settings.has(Settings.THREADS) ? workers : workers.waitingFor(shipment.capacity());
        if (recording.isEmpty()) {
            return TaskSizes.away(
                    waiting, shipment, problem.response(), points.sampling().n(), runs);
        }
        // The store needs each run's inputs, so with one the points are made here too.
        ResponseFunction response = problem.response()
                .withStep((run, rows, inputs, results) -> shipment.outputs(run - points.number(0), rows, results));
        return TaskSizes.here(waiting, points, stored(response, points), runs);
    }

    private ResponseFunction stored(ResponseFunction response, DesignMatrix points) {
        return recording.map(store -> store.through(response, points)).orElse(response);
    }

    /** What the reader of any figure from these runs must know. */
    public List<Note> notes(Plan plan) {
        List<Note> notes = new ArrayList<>(plan.notes());
        if (!plan.guarantees(Guarantee.UNBIASED)) {
            notes.add(Note.warning("The intervals do not include the bias of "
                    + plan.sampling().sampler() + "."));
        }
        notes.addAll(problem.notes());
        notes.addAll(problem.inputs().seldomVarying(plan.sampling().runs()));
        recording.ifPresent(store -> notes.addAll(store.report()));
        return notes;
    }

    /** How many replicates to begin with. */
    public static long replicates(Settings settings) {
        return Tolerance.of(settings).isPresent()
                ? SequentialSampling.firstReplicates(settings)
                : plannedReplicates(settings);
    }

    static long plannedReplicates(Settings settings) {
        return settings.find(Settings.REPLICATES).orElse(usesRegression(settings) ? 1 : USUAL_REPLICATES);
    }

    static boolean skipsFailures(Settings settings) {
        return settings.find(Settings.ON_FAILURE).orElseThrow().equals("skip");
    }

    static boolean usesRegression(Settings settings) {
        return settings.find(Settings.ERROR).orElseThrow().equals("regression");
    }

    double confidence() {
        return settings.find(Settings.CONFIDENCE).orElseThrow();
    }
}
