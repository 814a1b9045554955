package org.quadrat.engine.estimation;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.estimator.Runs;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.OutputSummaries;
import org.quadrat.engine.summary.RunBuffer;
import org.quadrat.engine.summary.RunSummary;
import org.quadrat.lib.statistics.Normal;

/**
 * The first runs of a plan, as an estimator plug-in sees them. The points are made again when they are first asked for.
 */
final class DefaultRuns implements Runs {
    private final Problem problem;
    private final DesignMatrix points;
    private final OutputSummaries summaries;
    private final RunBuffer buffer;
    private final long[] indices;
    private double @Nullable [][] coordinates;
    private double @Nullable [][] inputs;

    DefaultRuns(Problem problem, DesignMatrix points, RunSummary summary) {
        this.problem = problem;
        this.points = points;
        summaries = summary.outputs();
        buffer = summary.firstRuns();
        indices = DoubleStream.of(buffer.withoutFailures(
                        IntStream.range(0, buffer.runs()).asDoubleStream().toArray()))
                .mapToLong(index -> (long) index)
                .toArray();
    }

    @Override
    public int size() {
        return indices.length;
    }

    @Override
    public long failed() {
        return summaries.failed();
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
    public synchronized double[] coordinates(int dimension) {
        if (points.plan().joint()) {
            if (!problem.inputs().isIndependent()) {
                throw new IllegalStateException("these runs have no coordinates in the unit cube");
            }
            double[] values = input(dimension);
            RandomKey ties = RandomKey.of(dimension);
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> Normal.inside(problem.inputs().coordinate(dimension, values[i], ties.uniform(i))))
                    .toArray();
        }
        if (coordinates == null) {
            coordinates = points.coordinates(buffer.runs());
        }
        return buffer.withoutFailures(coordinates[dimension]);
    }

    @Override
    public synchronized double[] input(int index) {
        if (inputs == null) {
            inputs = new double[inputs().size()][buffer.runs()];
            points.fill(0, buffer.runs(), inputs, 0);
        }
        return buffer.withoutFailures(inputs[index]);
    }

    @Override
    public double[] output(int index) {
        return buffer.output(index);
    }

    @Override
    public double[] weights() {
        double[] weights = new double[buffer.runs()];
        points.weights(0, weights.length, weights, 0);
        return buffer.withoutFailures(weights);
    }

    @Override
    public long[] replicates() {
        return LongStream.of(indices)
                .map(index -> index / points.sampling().n() + 1)
                .toArray();
    }

    @Override
    public long[] numbers() {
        return LongStream.of(indices).map(index -> index + 1).toArray();
    }

    @Override
    public double mean(int output) {
        return summaries.output(output).mean();
    }

    @Override
    public boolean isEvent(int output) {
        return problem.response().outputs().get(output).event();
    }

    @Override
    public Optional<String> seriesOf(int output) {
        return problem.response().outputs().get(output).series();
    }
}
