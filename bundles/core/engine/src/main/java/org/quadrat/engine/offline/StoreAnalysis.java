package org.quadrat.engine.offline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.WeightedDesign;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.store.RunCache;
import org.quadrat.engine.store.StoredSeries;
import org.quadrat.internal.RunStore;
import org.quadrat.internal.RunStores;

/**
 * Analyses the runs in a store, without calling the model. It takes the design that was used last for the study's
 * inputs, makes its points again, and looks each one up. Another command may be writing to the store meanwhile.
 */
public final class StoreAnalysis {
    private final Path file;
    private final Plugins plugins;
    private final Study study;
    private final Problem problem;
    private final RunStore.Subject subject;
    private final StoredSeries last;
    private final List<String> outputs;
    private final List<Note> notes = new ArrayList<>();

    private StoreAnalysis(Study given, Path file, RunStore store, Plugins plugins) {
        this.file = file;
        this.plugins = plugins;
        List<RunStore.Subject> subjects = store.subjects();
        if (subjects.isEmpty()) {
            throw new InvalidInputException(file + " holds no runs yet");
        }
        RunStore.Subject latest = subjects.get(subjects.size() - 1);
        study = Problem.ofKnown(given, plugins).isPresent()
                ? given
                : RunCache.withStoredInputs(given, latest, file, plugins);
        problem = Problem.of(study, plugins);
        String inputs = RunCache.inputsAsText(problem);
        subject = subjects.stream()
                .filter(each -> each.inputs().equals(inputs))
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new InvalidInputException("the runs in " + file
                        + " are for other inputs than the study has now. They were:\n" + latest.inputs()));
        List<StoredSeries> all = RunCache.series(store, subject);
        StoredSeries used = all.stream()
                .filter(series ->
                        series.kind() == StoredSeries.Kind.BUDGET || series.kind() == StoredSeries.Kind.REPLICATES)
                .reduce((older, newer) -> newer)
                .orElseThrow(
                        () -> new InvalidInputException(
                                file
                                        + " holds no runs of the command run; repeat the command that made its runs, which takes them from the store"));
        // A smaller budget that was run later must not hide the other runs of the same design.
        last = all.stream()
                .filter(series -> used.kind() == StoredSeries.Kind.BUDGET
                        && series.kind() == used.kind()
                        && series.isOf(used.sampler())
                        && series.seed() == used.seed()
                        && series.n() > used.n())
                .max(Comparator.comparingLong(StoredSeries::n))
                .orElse(used);
        outputs = store.outputs(subject);
        if (outputs.isEmpty()) {
            throw new InvalidInputException(
                    file + " holds no outputs: no run of a model has succeeded, and formulas are not stored; use run");
        }
        notes.add(Note.info("These are the runs in " + file
                + ", of the model and its constants as they were when those runs were made. It was not called."));
    }

    /**
     * Returns what {@code run} would give from the runs that have finished.
     *
     * @param study the one behind the store; without inputs, the store's own record of them is used
     * @throws InvalidInputException if the file is no store, or has no finished run for these inputs
     */
    public static Result of(Study study, Path file, Optional<RunStores> stores, Plugins plugins) {
        try (RunStore store = stores.orElseThrow(
                        () -> new InvalidInputException("there is no store in this framework; start its bundle"))
                .read(file)) {
            return new StoreAnalysis(study, file, store, plugins).analyse(store);
        }
    }

    private Result analyse(RunStore store) {
        boolean isBudget = last.kind() == StoredSeries.Kind.BUDGET;
        Settings made = Settings.NONE.with(Settings.SAMPLER, last.sampler()).withSeed(last.seed());
        long replicates = Math.max(
                1, store.highestReplicate(subject, last.seed(), last.sampler().name()));
        Plan plan = new Planner(plugins, new InputTransform.Plain(problem.inputs()))
                .plan(last.sampler(), made.withN(last.n()).withReplicates(isBudget ? 1 : replicates));
        List<double[]> rows = lookUp(store, plan);
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    file
                            + " has no finished run of the design that was used last. If the study has a pilot, use run, which takes its runs from the store");
        }
        Map<Double, Long> sizes = rows.stream().collect(Collectors.groupingBy(row -> row[1], Collectors.counting()));
        long whole = LongStream.iterate(1, r -> sizes.getOrDefault((double) r, 0L) == last.n(), r -> r + 1)
                .count();
        Settings settings;
        if (whole >= (isBudget ? 1 : 2) && !(plan.design() instanceof WeightedDesign)) {
            int count = Math.toIntExact(whole * last.n());
            if (count < rows.size() || whole < last.replicates()) {
                notes.add(Note.info("The study is not finished. Its first " + whole
                        + " replicates are complete, and only they are used."));
            }
            rows = rows.subList(0, count);
            settings = isBudget ? made.withRuns(count) : made.withN(last.n()).withReplicates(whole);
        } else {
            if (plan.design() instanceof WeightedDesign
                    || plan.design().guarantees().isEmpty()) {
                throw new InvalidInputException("the runs of " + last.sampler()
                        + " cannot be analysed from a store; use run, which takes them from there");
            }
            if (rows.size() < plan.sampling().runs()) {
                notes.add(
                        Note.warning(
                                "The study is not finished: " + rows.size() + " of at least "
                                        + plan.sampling().runs()
                                        + " runs have ended. They are taken as a sample of all, which is biased if the runs that end first differ from the rest."));
            }
            rows.forEach(row -> row[1] = 1);
            settings = made.withSampler(Sampling.EXTERNAL).withRuns(rows.size());
        }
        DataTable table = new RunsTable(
                file,
                Stream.concat(problem.inputs().names().stream(), outputs.stream())
                        .toList(),
                rows);
        Settings tolerant = settings.with(
                Settings.ON_FAILURE,
                study.settings().has(Settings.ON_FAILURE)
                        ? study.settings().find(Settings.ON_FAILURE).orElseThrow()
                        : "skip");
        return new OfflineAnalysis(study.withSettings(tolerant).plusNotes(notes), table, table, plugins)
                .result(EstimatorRequest.Purpose.RESULT);
    }

    /** Returns a row for each run that has ended. One that failed has NaN for its outputs. */
    private List<double[]> lookUp(RunStore store, Plan plan) {
        int d = problem.inputs().size();
        DesignMatrix points = new DesignMatrix(plan, problem.inputs(), 1);
        RunStore.Lookup stored = store.lookup(subject, plan.sampling(), outputs.size());
        List<double[]> rows = new ArrayList<>();
        double[][] columns = new double[d][1];
        for (long index = 0; index < plan.sampling().runs(); index++) {
            CancelledException.check();
            points.fill(index, 1, columns, 0);
            double[] point = Stream.of(columns).mapToDouble(column -> column[0]).toArray();
            Optional<double[]> values = stored.find(index + 1, point);
            if (values.isPresent() || stored.hasFailed(index + 1, point)) {
                double[] row = new double[2 + d + outputs.size()];
                Arrays.fill(row, Double.NaN);
                row[0] = (double) (index + 1);
                row[1] = (double) (Math.floorDiv(index, last.n()) + 1);
                System.arraycopy(point, 0, row, 2, d);
                values.ifPresent(found -> System.arraycopy(found, 0, row, 2 + d, found.length));
                rows.add(row);
            }
        }
        return rows;
    }
}
