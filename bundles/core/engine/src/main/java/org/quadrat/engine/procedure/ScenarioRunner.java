package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Scenario;
import org.quadrat.api.study.ScenarioResults;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.RunLog;
import org.quadrat.internal.RunStores;
import org.quadrat.lib.formula.Overrides;

/**
 * Runs each scenario of a study on the same points of the unit cube, which are called common random numbers. Most of
 * the sampling error is then the same in all scenarios, and cancels in their differences.
 */
public final class ScenarioRunner implements ScenarioResults {
    private static final int VALUES_PER_BLOCK = 1 << 14;

    /** One scenario, and its runs. */
    record Case(String name, Problem problem, RunLog log) {}

    private final Study study;
    private final boolean keepsInputs;
    private final List<Case> cases = new ArrayList<>();
    private final Map<String, Result> results = new LinkedHashMap<>();
    private final Map<String, Map<String, EstimatedValue>> differences = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();

    private ScenarioRunner(Study study, boolean keepsInputs) {
        this.study = study;
        this.keepsInputs = keepsInputs;
    }

    /** Runs the scenarios. All are checked before any run is made. */
    public static ScenarioResults run(
            Study study, boolean keepsRuns, Plugins plugins, Optional<RunStores> stores, Progress progress) {
        ScenarioRunner runner = new ScenarioRunner(study, keepsRuns);
        try {
            runner.prepare(plugins);
            runner.runAll(plugins, stores, progress);
            return runner;
        } catch (RuntimeException e) {
            runner.close();
            throw e;
        }
    }

    private void prepare(Plugins plugins) {
        Settings settings = study.settings();
        if (study.scenarios().size() > 1
                && (Tolerance.of(settings).isPresent()
                        || settings.find(Settings.PILOT).orElse(0L) > 0)) {
            throw new InvalidInputException(
                    "scenarios need the same points, and a tolerance or a pilot would give each its own."
                            + " Give a size with --runs, --n or --replicates, or run one scenario with --scenario NAME");
        }
        for (Scenario scenario :
                study.scenarios().isEmpty() ? List.of(new Scenario("", Map.of())) : study.scenarios()) {
            Study own = Overrides.apply(study, scenario).withoutScenarios();
            Problem problem = in(scenario.name(), () -> Problem.of(own, plugins));
            Problem first = cases.isEmpty() ? problem : cases.get(0).problem();
            if (!problem.inputs().names().equals(first.inputs().names())
                    || !problem.response().names().equals(first.response().names())) {
                throw scenario.origin()
                        .error("the scenario " + Wording.quote(scenario.name())
                                + " changes the number of inputs or outputs, so it cannot have the same points as the first;"
                                + " run it by itself with --scenario");
            }
            cases.add(new Case(
                    scenario.name(),
                    problem,
                    new RunLog(
                            problem.response().outputCount(),
                            keepsInputs ? problem.inputs().size() : 0)));
        }
    }

    /** Names the scenario in any error. */
    private static <T> T in(String scenario, Supplier<T> work) {
        String place = scenario.isEmpty() ? "" : "scenario " + Wording.quote(scenario);
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.in(place);
        } catch (RunFailedException e) {
            throw place.isEmpty() ? e : new RunFailedException(place + ": " + e.getMessage(), e);
        }
    }

    private void runAll(Plugins plugins, Optional<RunStores> stores, Progress progress) {
        Settings settings = study.settings();
        for (Case each : cases) {
            int done = results.size();
            Progress share = new Progress() {
                @Override
                public void advanced(long runs, long total) {
                    progress.advanced(done * total + runs, cases.size() * total);
                }

                /** The store would take each further scenario for a model that has changed. */
                @Override
                public void noted(Note note) {
                    if (done == 0) {
                        progress.noted(note);
                    }
                }
            };
            Settings own = settings;
            Result result = in(
                    each.name(),
                    () -> StudyRunner.run(each.problem(), own, Optional.of(each.log()), plugins, stores, share));
            results.put(each.name(), result);
            Result first = results.values().iterator().next();
            if (!result.sampling().fields().equals(first.sampling().fields())) {
                throw new RunFailedException("the stored runs of the scenario " + Wording.quote(each.name())
                        + " have another design than those of the first; give another --seed");
            }
            settings = done == 0 && cases.size() > 1 ? settled(settings, first.sampling()) : settings;
            ScenarioDifference difference = new ScenarioDifference(cases.get(0), each, first, result);
            differences.put(each.name(), difference.estimate(settings, plugins, notes));
        }
    }

    /** Returns the settings with all that the first scenario has chosen. */
    private static Settings settled(Settings given, Sampling sampling) {
        Settings same = given.with(Settings.SAMPLER, sampling.sampler())
                .withSeed(sampling.seed().orElseThrow());
        boolean isBudget = given.has(Settings.RUNS) || (sampling.replicates() == 1 && !given.has(Settings.REPLICATES));
        return isBudget ? same.withRuns(sampling.n()) : same.withN(sampling.n()).withReplicates(sampling.replicates());
    }

    @Override
    public Map<String, Result> results() {
        return Collections.unmodifiableMap(results);
    }

    @Override
    public Map<String, EstimatedValue> differences(String scenario) {
        return Optional.ofNullable(differences.get(scenario))
                .orElseThrow(() -> new InvalidInputException(Wording.unknown("scenario", scenario, results.keySet())));
    }

    @Override
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** A run to a tolerance grows in steps, whose weights would not add up, so its table has none. */
    @Override
    public Table runs() {
        if (!keepsInputs) {
            throw new IllegalStateException("the runs were not asked for");
        }
        Problem first = cases.get(0).problem();
        boolean named = !study.scenarios().isEmpty();
        int leading = Tolerance.of(study.settings()).isPresent() ? 2 : 3;
        int size = Math.max(1, VALUES_PER_BLOCK / cases.get(0).log().width());
        long blocksEach = (cases.get(0).log().rows() - 1) / size + 1;
        return Table.ofBlocks(
                Stream.of(
                                named ? List.of("scenario") : List.<String>of(),
                                DataTable.LEADING_COLUMNS.subList(0, leading),
                                first.inputs().columnNames(),
                                first.response().names())
                        .flatMap(List::stream)
                        .toList(),
                blocksEach * cases.size(),
                index -> {
                    Case own = cases.get((int) (index / blocksEach));
                    long start = index % blocksEach * size;
                    int count = (int) Math.min(size, own.log().rows() - start);
                    double[][] values = own.log().read(start, count);
                    int firstInput = RunLog.FIRST_OUTPUT + first.response().outputCount();
                    List<Column> block = new ArrayList<>(
                            named
                                    ? List.of(new Column.Cells(Collections.nCopies(count, Value.of(own.name()))))
                                    : List.of());
                    block.add(new Column.Numbers(LongStream.rangeClosed(start + 1, start + count)
                            .asDoubleStream()
                            .toArray()));
                    Stream.of(values)
                            .limit(leading - 1L)
                            .map(Column.Numbers::new)
                            .forEach(block::add);
                    block.addAll(own.problem().inputs().columns(Arrays.copyOfRange(values, firstInput, values.length)));
                    Stream.of(values)
                            .limit(firstInput)
                            .skip(RunLog.FIRST_OUTPUT)
                            .map(Column.Numbers::new)
                            .forEach(block::add);
                    return block;
                });
    }

    @Override
    public void close() {
        cases.forEach(each -> each.log().close());
    }
}
