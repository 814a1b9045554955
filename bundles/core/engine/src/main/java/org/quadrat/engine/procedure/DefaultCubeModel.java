package org.quadrat.engine.procedure;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.ModelSession;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Settings;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.design.DefaultInputSpace;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.PickFreezeDesign;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.execution.Workers;
import org.quadrat.engine.problem.InputValues;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.store.RunCache;
import org.quadrat.engine.store.StoredSeries;
import org.quadrat.engine.summary.RunGroups;
import org.quadrat.internal.RunStores;

/** A problem as a function on the unit cube, for an analysis that chooses its own points. */
public final class DefaultCubeModel implements CubeModel {
    private final Problem problem;
    private final Plugins plugins;
    private final Optional<RunStores> stores;

    /** Settled at its first need, so that every method here uses the same one. */
    private Optional<Long> seed;

    /** Creates the function. It opens nothing until the model is run. */
    public DefaultCubeModel(Problem problem, Plugins plugins, Optional<RunStores> stores) {
        this.problem = problem;
        this.plugins = plugins;
        this.stores = stores;
        seed = problem.study().settings().find(Settings.SEED);
    }

    @Override
    public List<String> inputs() {
        return problem.inputs().names();
    }

    @Override
    public List<String> outputs() {
        return problem.response().names();
    }

    @Override
    public boolean hasIndependentInputs() {
        return problem.inputs().isIndependent();
    }

    @Override
    public InputSpace inputSpace() {
        return new DefaultInputSpace(problem, plugins);
    }

    @Override
    public boolean isCostly() {
        return problem.costly().isPresent();
    }

    @Override
    public boolean prefersFit() {
        Settings settings = problem.study().settings();
        if (settings.has(Settings.RUNS) || settings.has(Settings.SURROGATE)) {
            return true;
        }
        if (!isCostly() || !DefaultSize.isOpen(settings)) {
            return false;
        }
        if (RunCache.fileOf(problem, settings).filter(Files::exists).isEmpty()) {
            return true;
        }
        try (EvaluationSession session =
                new EvaluationSession(problem, settings, List.of(), plugins, stores, Progress.NONE)) {
            return !new DefaultSize(session).hasUsualPairs();
        }
    }

    @Override
    public boolean isSlow() {
        return problem.response().isSlow();
    }

    @Override
    public List<Note> notes() {
        return problem.notes();
    }

    @Override
    public double coordinate(int input, double value) {
        return problem.inputs().cdf(input, value);
    }

    @Override
    public void requirePossible(DataTable table, int column, int input) {
        InputValues.requirePossible(table, column, problem.inputs(), input);
    }

    @Override
    public synchronized long seed() {
        Settings settings = problem.study().settings();
        if (seed.isEmpty()
                && RunCache.fileOf(problem, settings).filter(Files::exists).isPresent()) {
            session(settings, Progress.NONE).close();
        } else if (seed.isEmpty()) {
            seed = Planner.seeded(settings).find(Settings.SEED);
        }
        return seed.orElseThrow();
    }

    private synchronized EvaluationSession session(Settings settings, Progress progress) {
        EvaluationSession session = new EvaluationSession(
                problem,
                seed.map(settings::withSeed).orElse(settings),
                settings.find(Settings.SAMPLER).stream().toList(),
                plugins,
                stores,
                progress);
        seed = Optional.of(session.seed());
        return session;
    }

    @Override
    public ModelSession open(String name, Progress progress) {
        Spec series = Spec.parse(name);
        return new DefaultModelSession(session(problem.study().settings(), progress), series);
    }

    @Override
    public void evaluate(long groups, int size, Replicate points, Groups receiver, Progress progress) {
        Settings settings = EvaluationSession.unstoredAndLocal(problem.study().settings())
                .without(Settings.ON_FAILURE)
                .withSeed(seed());
        try (ModelSession session = new DefaultModelSession(session(settings, progress), Spec.parse("analysis"))) {
            session.evaluate(1, groups, size, points, receiver);
        }
    }

    @Override
    public Pairs pickFreeze(LongFunction<Groups> receivers, Progress progress) {
        return pickFreeze(
                IntStream.range(0, problem.inputs().size()).mapToObj(List::of).toList(), receivers, progress);
    }

    @Override
    public Sample pickFreezeDesign(List<List<Integer>> sets) {
        Settings settings = Planner.seeded(problem.study().settings().without(Settings.PILOT));
        Workers workers = Workers.of(settings, plugins);
        return new DefaultSample(
                new DesignMatrix(
                        PickFreezeDesign.runs(pairs(settings), problem.inputs(), sets),
                        problem.inputs(),
                        workers.threads()),
                workers,
                false);
    }

    private Plan pairs(Settings settings) {
        return PickFreezeDesign.pairs(
                problem.inputs(),
                settings.find(Settings.SAMPLER).orElseThrow(),
                settings.without(Settings.RUNS)
                        .withReplicates(settings.find(Settings.REPLICATES).orElse(RunSettings.USUAL_REPLICATES)),
                plugins);
    }

    @Override
    public Pairs pickFreeze(List<List<Integer>> sets, LongFunction<Groups> receivers, Progress progress) {
        try (EvaluationSession session = session(problem.study().settings().without(Settings.PILOT), progress)) {
            Plan pairs = pairs(session.settings());
            Plan plan = PickFreezeDesign.runs(pairs, problem.inputs(), sets);
            Planner.requireAllowed(session.settings(), plan.sampling());
            session.warnOfOtherSizes(plan, StoredSeries.Kind.PAIRS);
            RunGroups groups = new RunGroups(
                    problem.response().outputCount(),
                    sets.size() + 2,
                    group -> receivers.apply(group / pairs.sampling().n() + 1));
            session.evaluate(session.points(plan), groups);
            if (groups.failed() == pairs.sampling().runs()) {
                throw new RunFailedException("every pair has a run that failed. The first: " + groups.firstFailure());
            }
            List<Note> notes = new ArrayList<>(session.notes(pairs));
            if (groups.failed() > 0) {
                notes.add(
                        Note.warning(groups.failed() + " of " + pairs.sampling().runs()
                                + " pairs had a run that failed, and were left out. The intervals do not include the bias that this brings. The first: "
                                + groups.firstFailure()));
            }
            return new Pairs(pairs.sampling(), plan.sampling().runs(), groups.failed(), notes);
        }
    }
}
