package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.RunFailedException;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/** Everything that is kept of the runs so far. Its size is bounded, however many they are. */
public final class OutputSummaries implements Accumulator<OutputSummaries.Part> {
    private final long n;
    private final List<Double> thresholds;

    /** For each output in turn: its values, and then whether they are at most each threshold. */
    private final List<ReplicateMeans> series;

    private final List<EmpiricalDistribution> shapes;
    private long runs;
    private long failed;
    private String firstFailure = "";

    /** A chunk, summed up. */
    public record Part(
            int rows,
            List<List<ReplicateMeans.Stretch>> series,
            List<EmpiricalDistribution.Part> shapes,
            int failed,
            String firstFailure) {}

    OutputSummaries(int outputs, long n, List<Double> probabilities, List<Double> thresholds) {
        this.n = n;
        this.thresholds = thresholds;
        series = IntStream.range(0, outputs * (thresholds.size() + 1))
                .mapToObj(i ->
                        new ReplicateMeans(i % (thresholds.size() + 1) == 0 ? RetainedRuns.replicates(outputs) : 0))
                .toList();
        shapes = Stream.generate(() -> new EmpiricalDistribution(probabilities, n, outputs))
                .limit(probabilities.isEmpty() ? 0 : outputs)
                .toList();
    }

    @Override
    public Part summarise(Chunk chunk) {
        List<List<ReplicateMeans.Stretch>> sums = new ArrayList<>();
        for (double[] values : chunk.outputs) {
            sums.add(ReplicateMeans.summarise(chunk, values, n));
            for (double threshold : thresholds) {
                double[] atMost = new double[chunk.rows];
                Arrays.setAll(atMost, i -> values[i] <= threshold ? 1 : 0);
                sums.add(ReplicateMeans.summarise(chunk, atMost, n));
            }
        }
        double[] weights = shapes.isEmpty() ? chunk.weights : chunk.copyWeights();
        List<EmpiricalDistribution.Part> values = IntStream.range(0, shapes.size())
                .mapToObj(k -> shapes.get(k).summarise(Arrays.copyOf(chunk.outputs[k], chunk.rows), weights))
                .toList();
        return new Part(chunk.rows, sums, values, chunk.failed.cardinality(), chunk.firstFailure);
    }

    @Override
    public void add(Part part) {
        runs += part.rows();
        for (int i = 0; i < series.size(); i++) {
            series.get(i).add(part.series().get(i), runs % n == 0);
        }
        for (int k = 0; k < shapes.size(); k++) {
            shapes.get(k).add(part.shapes().get(k));
        }
        firstFailure = failed == 0 ? part.firstFailure() : firstFailure;
        failed += part.failed();
    }

    public ReplicateMeans output(int index) {
        return series.get(index * (thresholds.size() + 1));
    }

    public ReplicateMeans atMost(int output, double threshold) {
        return series.get(output * (thresholds.size() + 1) + 1 + thresholds.indexOf(threshold));
    }

    /** There is one only if quantiles were asked for. */
    public EmpiricalDistribution shape(int output) {
        return shapes.get(output);
    }

    public void requireSomeRun() {
        if (output(0).scatter().count() == 0) {
            throw new RunFailedException(
                    "every run failed, so there is nothing to estimate. The first: " + firstFailure);
        }
    }

    public long runs() {
        return runs;
    }

    public long failed() {
        return failed;
    }

    public String firstFailure() {
        return firstFailure;
    }
}
