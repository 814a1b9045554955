package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/**
 * The sums over all runs so far, from which means, quantiles and the cdf are estimated. Their size is bounded, however
 * many runs there are.
 */
public final class OutputSummaries implements Accumulator<OutputSummaries.Part> {
    private final long n;
    private final List<Double> thresholds;

    /** For each output in turn: its values, and then whether they are at most each threshold. */
    private final List<ReplicateMeans> series;

    private final List<EmpiricalDistribution> distributions;
    private long runs;
    private final FailedRuns failures = new FailedRuns();

    /** A chunk, summed up. */
    public record Part(
            int rows,
            List<List<WeightedMoments>> series,
            List<EmpiricalDistribution.Part> distributions,
            FailedRuns.Part failures) {}

    OutputSummaries(int outputs, long n, List<Double> probabilities, List<Double> thresholds) {
        this.n = n;
        this.thresholds = thresholds;
        series = IntStream.range(0, outputs * (thresholds.size() + 1))
                .mapToObj(i ->
                        new ReplicateMeans(i % (thresholds.size() + 1) == 0 ? RetainedRuns.replicatesKept(outputs) : 0))
                .toList();
        distributions = Stream.generate(() -> new EmpiricalDistribution(probabilities, n, outputs))
                .limit(probabilities.isEmpty() ? 0 : outputs)
                .toList();
    }

    @Override
    public Part summarise(Chunk chunk) {
        List<List<WeightedMoments>> sums = new ArrayList<>();
        for (double[] values : chunk.outputs) {
            sums.add(ReplicateMeans.summarise(chunk, values, n));
            for (double threshold : thresholds) {
                double[] atMost = new double[chunk.rows];
                Arrays.setAll(atMost, i -> values[i] <= threshold ? 1 : 0);
                sums.add(ReplicateMeans.summarise(chunk, atMost, n));
            }
        }
        double[] weights = distributions.isEmpty() ? chunk.weights : chunk.copyWeights();
        List<EmpiricalDistribution.Part> values = IntStream.range(0, distributions.size())
                .mapToObj(k -> distributions.get(k).summarise(Arrays.copyOf(chunk.outputs[k], chunk.rows), weights))
                .toList();
        return new Part(chunk.rows, sums, values, failures.summarise(chunk));
    }

    @Override
    public void add(Part part) {
        runs += part.rows();
        for (int i = 0; i < series.size(); i++) {
            series.get(i).add(part.series().get(i), runs % n == 0);
        }
        for (int k = 0; k < distributions.size(); k++) {
            distributions.get(k).add(part.distributions().get(k));
        }
        failures.add(part.failures());
    }

    public ReplicateMeans output(int index) {
        return series.get(index * (thresholds.size() + 1));
    }

    public ReplicateMeans atMost(int output, double threshold) {
        return series.get(output * (thresholds.size() + 1) + 1 + thresholds.indexOf(threshold));
    }

    /** Returns an output's distribution, which is kept only if quantiles were asked for. */
    public EmpiricalDistribution distribution(int output) {
        return distributions.get(output);
    }

    public void requireSomeRun() {
        if (output(0).count() == 0) {
            throw new RunFailedException(
                    "every run failed, so there is nothing to estimate. The first: " + failures.first());
        }
    }

    public long runs() {
        return runs;
    }

    public long failed() {
        return failures.count();
    }

    /** Returns the warning that the result needs, if any run failed. */
    public Optional<Note> failureWarning() {
        return failures.warning(runs);
    }
}
