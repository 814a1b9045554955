package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.report.Column;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.execution.Workers;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.RankCorrelations;
import org.quadrat.lib.statistics.Ranks;

/** A plan's points, as a caller of the engine sees them. */
public record DefaultSample(DesignMatrix points, Workers workers, boolean isBudget) implements Sample {

    /**
     * Plans a study's design, with one replicate unless the study asks for more.
     *
     * @throws InvalidInputException if the study asks for a pilot, whose points follow from runs of the model
     */
    public static DefaultSample of(Study study, Plugins plugins) {
        if (study.settings().find(Settings.PILOT).orElse(0L) > 0) {
            throw new InvalidInputException(
                    "a pilot has to run the model, which a design does not; take pilot out of the study");
        }
        Planner.requireOneSize(study.settings());
        Problem problem = Problem.of(study, plugins);
        Settings settings = Planner.seeded(study.settings())
                .withReplicates(study.settings().find(Settings.REPLICATES).orElse(1L));
        Plan plan = new Planner(plugins, new InputTransform.Plain(problem.inputs()))
                .plan(settings.find(Settings.SAMPLER).orElseThrow(), settings);
        Workers workers = Workers.of(settings, plugins);
        return new DefaultSample(
                new DesignMatrix(plan.plusNotes(study.notes()), problem.inputs(), workers.threads()),
                workers,
                settings.has(Settings.RUNS));
    }

    @Override
    public Sampling sampling() {
        return points.sampling();
    }

    @Override
    public List<String> inputs() {
        return points.inputs().names();
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(points.plan().notes());
        if (!isBudget && sampling().replicates() == 1 && !points.plan().guarantees(Guarantee.INDEPENDENT)) {
            notes.add(
                    Note.warning(
                            "One replicate of this design gives no error bar; for one, ask for several with --replicates, or for a budget with --runs."));
        }
        return notes;
    }

    @Override
    public List<Correlation> correlations() {
        return RankCorrelations.of(points);
    }

    @Override
    public Set<Guarantee> guarantees() {
        return points.plan().design().guarantees();
    }

    @Override
    public double[][] coordinates(int mostInputs, int mostPoints) {
        Subsample subsample =
                Subsample.of(sampling().n(), mostPoints).among(sampling().n());
        double[][] columns = subsample.gather(
                points.inputs().size(),
                IntStream.range(0, Math.min(mostInputs, points.inputs().size()))
                        .boxed()
                        .toList(),
                (first, rows, into, done) -> points.design(first, rows, into, 0));
        double[] weights = new double[subsample.count()];
        Arrays.fill(weights, 1);
        return points.plan().joint()
                ? Stream.of(columns)
                        .map(column -> Ranks.middles(column, weights))
                        .toArray(double[][]::new)
                : columns;
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public void fillRuns(long firstRun, int rows, double[][] columns, double[] weights) {
        Objects.checkFromIndexSize(firstRun - 1, rows, sampling().runs());
        points.fill(firstRun - 1, rows, columns, 0);
        points.weights(firstRun - 1, rows, weights, 0);
    }

    @Override
    public double[][] replicate(long replicate) {
        long n = sampling().n();
        long first = Objects.checkIndex(replicate - 1, sampling().replicates()) * n;
        double[][] columns = new double[points.inputs().size()][];
        Heap.require(
                n >= Integer.MAX_VALUE ? Long.MAX_VALUE : Double.BYTES * n * columns.length,
                "a replicate of " + n + " points in memory");
        workers.forEach(columns.length, j -> columns[(int) j] = new double[(int) n]);
        workers.forEach((n - 1) / DesignMatrix.ROWS_PER_TASK + 1, task -> {
            int offset = (int) (task * DesignMatrix.ROWS_PER_TASK);
            points.fill(first + offset, (int) Math.min(DesignMatrix.ROWS_PER_TASK, n - offset), columns, offset);
        });
        return columns;
    }

    @Override
    public List<String> columnNames() {
        return points.inputs().columnNames();
    }

    @Override
    public List<Column> columns(double[][] inputs) {
        return points.inputs().columns(inputs);
    }
}
