package org.quadrat.engine;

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
import org.quadrat.lib.statistics.Scatter;

/** Runs a problem at the points of a plan. */
record Run(Problem problem, Settings settings, Plugins plugins, Optional<Recording> recording) {
    private static final long USUAL_REPLICATES = 10;

    /**
     * A result, with what a comparison needs.
     *
     * @param scatters of the replicates' estimates, for those that do scatter
     * @param longTailed the outputs whose means scatter with their outermost runs
     */
    record Outcome(Result result, Map<Statistic, Scatter> scatters, List<String> longTailed, double secondsPerRun) {}

    /** Goes on beyond the plan if the settings have a tolerance. */
    Outcome execute(Plan plan, Progress progress) {
        return Tolerance.of(settings)
                .map(tolerance -> new Refinement(this, tolerance, plan, progress).execute())
                .orElseGet(() -> asPlanned(plan, progress));
    }

    Outcome asPlanned(Plan plan, Progress progress) {
        Stopwatch watch = new Stopwatch(progress);
        Points points = points(plan);
        Harvest harvest =
                Harvest.of(problem, plan, settings, usesRegression(settings) ? Regression.runsToKeep(plan) : 0);
        evaluate(points, 0, harvest.collector(), watch);
        return new Conclusion(this, plan, points, harvest).of(Result.Ending.AS_PLANNED, watch);
    }

    Points points(Plan plan) {
        return new Points(plan, problem.inputs(), Workers.of(settings, plugins).threads());
    }

    /** Runs the replicates after those that are {@code skipped}. */
    void evaluate(Points points, long skipped, Collector<?> collector, Progress progress) {
        long runs = points.sampling().runs() - skipped * points.sampling().n();
        Consumer<Execution> evaluation = execution ->
                new Evaluation<>(points, skipped, execution, skipsFailures(settings), progress, collector).run();
        Workers workers = Workers.of(settings, plugins);
        Optional<Workers.Remote> remote = workers.remote();
        if (remote.isEmpty()) {
            evaluation.accept(Execution.here(workers, points, stored(problem.response(), points), runs));
            return;
        }
        try (Shipment shipment = new Shipment(remote.get(), problem, points.plan())) {
            evaluation.accept(shipped(shipment, workers, points, runs));
        }
    }

    private Execution shipped(Shipment shipment, Workers workers, Points points, long runs) {
        Workers waiting = settings.has(Settings.THREADS) ? workers : workers.waitingFor(shipment.capacity());
        if (recording.isEmpty()) {
            return Execution.away(
                    waiting, shipment, problem.response(), points.sampling().n(), runs);
        }
        // The store needs each run's inputs, so with one the points are made here too.
        Response response = problem.response()
                .withStep((run, rows, inputs, results) -> shipment.outputs(run - points.number(0), rows, results));
        return Execution.here(waiting, points, stored(response, points), runs);
    }

    private Response stored(Response response, Points points) {
        return recording.map(store -> store.through(response, points)).orElse(response);
    }

    /** What the reader of any figure from these runs must know. */
    List<Note> notes(Plan plan) {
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
    static long replicates(Settings settings) {
        return Tolerance.of(settings).isPresent() ? Refinement.firstReplicates(settings) : plannedReplicates(settings);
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
