package org.quadrat.engine.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.internal.RunStore;
import org.quadrat.internal.RunStores;

/**
 * A problem's store, for the length of one call: what is in it is not run again, and what is run goes into it at once.
 */
public final class RunCache implements AutoCloseable {
    private final Path file;
    private final RunStore store;
    private final RunStore.Subject subject;
    private final List<Note> notes = new ArrayList<>();
    private final AtomicLong reused = new AtomicLong();
    private final AtomicLong moved = new AtomicLong();

    private RunCache(Path file, RunStore store, RunStore.Subject subject) {
        this.file = file;
        this.store = store;
        this.subject = subject;
        List<RunStore.Subject> earlier = store.subjects();
        if (!earlier.isEmpty() && store.seed(subject).isEmpty()) {
            String what = earlier.get(earlier.size() - 1).fingerprint().equals(subject.fingerprint())
                    ? "the inputs have changed"
                    : "the model or a file that it names has changed (for a command, list a file that runs write to under writes)";
            notes.add(Note.warning(
                    "Since the runs in " + file + " were made, " + what + ". They are kept, but not used."));
        }
    }

    /** Does work with the study's store open, if it has one. The settings that it is given have a seed. */
    public static <T> T during(
            Problem problem,
            Plugins plugins,
            Optional<RunStores> stores,
            Progress progress,
            BiFunction<Optional<RunCache>, Settings, T> work) {
        Study study = problem.study();
        Optional<RunCache> recording = open(problem, plugins, stores);
        try {
            return work.apply(
                    recording,
                    Planner.seeded(recording
                            .map(store -> store.resume(study.settings(), progress))
                            .orElse(study.settings())));
        } catch (CancelledException e) {
            recording.ifPresent(store -> progress.noted(Note.info(
                    "The finished runs are kept in " + store.file + "; the same command goes on from them.")));
            throw e;
        } finally {
            recording.ifPresent(RunCache::close);
        }
    }

    /** The store that the settings name, or that a costly model gets by default. */
    private static Optional<RunCache> open(Problem problem, Plugins plugins, Optional<RunStores> stores) {
        Study study = problem.study();
        Optional<Path> usual = study.file()
                .filter(any -> problem.costly().isPresent())
                .map(path ->
                        path.resolveSibling(path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "") + ".db"));
        Optional<Path> file =
                study.settings().find(Settings.STORE).or(() -> usual).filter(path -> !path.endsWith(Settings.NO_STORE));
        if (file.isEmpty() && problem.costly().isEmpty()) {
            return Optional.empty();
        }
        if (file.isEmpty()) {
            ModelFingerprint.of(problem, plugins, ModelMemory.temporary());
            return Optional.empty();
        }
        String inputs = Stream.concat(
                        problem.declared().stream().map(input -> input.name() + " = " + sorted(input.distribution())),
                        study.dependence().stream().map(RunCache::sorted))
                .collect(Collectors.joining("\n"));
        StoreFile store = new StoreFile(file.get(), stores);
        try {
            RunStore.Subject subject = new RunStore.Subject(
                    study.integrand().map(Spec::toString).orElse(""),
                    ModelFingerprint.of(problem, plugins, store),
                    inputs);
            List<Note> adopted = adoptFormerRuns(problem, store.open(), subject.fingerprint());
            RunCache recording = new RunCache(file.get(), store.open(), subject);
            recording.notes.addAll(adopted);
            return Optional.of(recording);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** Takes over the runs that an earlier version of the model's plug-in stored, and returns the notes on that. */
    private static List<Note> adoptFormerRuns(Problem problem, RunStore store, String fingerprint) {
        List<RunStore.Subject> subjects = store.subjects();
        List<Note> notes = new ArrayList<>();
        if (!subjects.isEmpty()
                && subjects.stream().noneMatch(each -> each.fingerprint().equals(fingerprint))) {
            for (CostlyModel.FormerFingerprint former :
                    problem.costly().map(CostlyModel::formerFingerprints).orElse(List.of())) {
                if (store.replaceFingerprint(former.text(), fingerprint)) {
                    notes.addAll(former.notes());
                }
            }
        }
        return notes;
    }

    private static String sorted(Spec spec) {
        return new Spec(spec.name(), new TreeMap<>(spec.values()), spec.origin()).toString();
    }

    /**
     * These settings, with the seed of the stored runs unless they have one. What the user should know now, and not
     * only at the end, goes to {@code progress}.
     */
    private Settings resume(Settings settings, Progress progress) {
        notes.forEach(progress::noted);
        OptionalLong seed = store.seed(subject);
        return seed.isPresent() ? Settings.NONE.withSeed(seed.getAsLong()).overriddenBy(settings) : settings;
    }

    /** Says before a plain run begins that it will not find the runs which were stored at another size. */
    public void compareSize(Settings settings, Progress progress) {
        List<Long> sizes = store.sizes(subject);
        if (!sizes.isEmpty()
                && settings.find(Settings.N).filter(n -> !sizes.contains(n)).isPresent()) {
            progress.noted(Note.warning("The runs in " + file + " are for n = "
                    + Wording.list(sizes.stream().map(String::valueOf).toList())
                    + ", and serve no other n. To add to them, keep n and raise --replicates."));
        }
    }

    /** The response with its model's runs at some points going through the store. */
    public ResponseFunction through(ResponseFunction response, DesignMatrix points) {
        return new ResponseFunction(
                response.outputs(),
                response.modelOutputs(),
                through(points, response.modelOutputs(), response.step()),
                response.formulas(),
                response.notes(),
                true);
    }

    private ResponseFunction.Step through(DesignMatrix points, List<String> outputs, ResponseFunction.Step numbered) {
        RunStore.Series series =
                store.series(subject, points.sampling(), points.inputs().names(), outputs);
        // A series counts its runs from 1, even if they are added to others.
        long before = points.number(0) - 1;
        ResponseFunction.Step model =
                (run, rows, columns, results) -> numbered.evaluate(before + run, rows, columns, results);
        return (firstRun, rows, columns, results) -> {
            Map<Integer, String> failures = new HashMap<>();
            for (int i = 0; i < rows; i++) {
                int row = i;
                double[] point =
                        Stream.of(columns).mapToDouble(column -> column[row]).toArray();
                Optional<double[]> stored = series.find(firstRun - before + row, point);
                stored.ifPresent(any -> reused.incrementAndGet());
                double[] values = stored.orElseGet(() -> run(
                        series,
                        model,
                        firstRun - before + row,
                        point,
                        outputs.size(),
                        reason -> failures.put(row, reason)));
                IntStream.range(0, values.length).forEach(k -> results[k][row] = values[k]);
            }
            return failures;
        };
    }

    private double[] run(
            RunStore.Series series,
            ResponseFunction.Step model,
            long run,
            double[] point,
            int outputs,
            Consumer<String> failed) {
        if (series.differs(run, point)) {
            moved.incrementAndGet();
        }
        double[][] results = new double[outputs][1];
        long start = System.nanoTime();
        Optional<String> reason = Optional.ofNullable(model.evaluate(
                        run,
                        1,
                        DoubleStream.of(point)
                                .mapToObj(value -> new double[] {value})
                                .toArray(double[][]::new),
                        results)
                .get(0));
        double[] values = Stream.of(results).mapToDouble(column -> column[0]).toArray();
        series.save(
                run,
                point,
                values,
                reason.or(() -> DoubleStream.of(values).allMatch(Double::isFinite)
                        ? Optional.empty()
                        : Optional.of("an output is not finite")),
                (double) (System.nanoTime() - start) / 1e9);
        reason.ifPresent(failed);
        return values;
    }

    /** Whether any run has come from the store since the last {@link #report}. */
    public boolean hasReused() {
        return reused.get() > 0;
    }

    /** What has happened since this was last asked. */
    public List<Note> report() {
        List<Note> report = new ArrayList<>(
                notes.stream().map(note -> Note.info(note.text())).toList());
        long differing = moved.getAndSet(0);
        if (differing > 0) {
            report.add(
                    Note.warning(
                            "The inputs of " + Wording.count(differing, "run") + " in " + file
                                    + " have changed, through a table, a constant or the pilot. Those were run anew, and the old ones kept."));
        }
        report.add(Note.info("The runs are kept in " + file + "; " + reused.getAndSet(0) + " came from there."));
        return report;
    }

    @Override
    public void close() {
        store.close();
    }
}
