package org.quadrat.lib.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.probability.Event;
import org.quadrat.api.probability.LimitState;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.statistics.Student;

/**
 * Replicates of evenly spread points from a mixture that no longer changes. Each replicate's weighted share of failures
 * is an unbiased estimate of the probability, and their spread gives Student's interval.
 *
 * <p>Four replicates at a time are consecutive parts of one randomised sequence. They fill each other's gaps, which
 * makes their mean more accurate than that of independent ones. The interval takes no credit for that.
 */
public final class FinalSample {
    /** The most runs in one stage, and the most that are kept. */
    private static final int BLOCK = 8192;

    private static final int PER_SEQUENCE = 4;

    private final LimitState state;
    private final Mixture proposal;
    private final List<EvenPoints> sequences;
    private final double[] sums;
    private final List<WeightedRun> kept = new ArrayList<>();
    private long size;
    private double squares;
    private double skipped;

    /** A run with its weight in an importance sample. */
    public record WeightedRun(Run run, double weight) {}

    /**
     * Prepares the replicates.
     *
     * @param state the model of the request, or a fit to it
     * @param mostSize the most points that each may come to have
     */
    public FinalSample(LimitState state, Mixture proposal, int count, long mostSize, RandomKey key, Plugins plugins) {
        this.state = state;
        this.proposal = proposal;
        sequences = IntStream.rangeClosed(0, (count - 1) / PER_SEQUENCE)
                .mapToObj(s -> new EvenPoints(state.dimension(), PER_SEQUENCE * mostSize, key.child(s), plugins))
                .toList();
        sums = new double[count];
    }

    /** Makes runs until each replicate has so many. */
    public void growTo(long newSize) {
        long old = size;
        while (size < newSize) {
            int rows = (int) Math.min(newSize - size, Integer.highestOneBit(BLOCK / sums.length));
            double[][] points = IntStream.range(0, sums.length)
                    .mapToObj(r -> sequences
                            .get(r / PER_SEQUENCE)
                            .rows(PER_SEQUENCE * old + (r % PER_SEQUENCE) * (newSize - old) + size - old, rows))
                    .flatMap(Stream::of)
                    .toArray(double[][]::new);
            List<Run> runs = Run.at(proposal.transform(points), state);
            boolean keeps = kept.size() < BLOCK;
            for (int i = 0; i < runs.size(); i++) {
                Run run = runs.get(i);
                boolean occurs = state.event().occurs(run.margins());
                double weight = occurs || run.wasSkipped() ? Math.exp(proposal.logWeight(run.point())) : 0;
                if (occurs) {
                    sums[i / rows] += weight;
                    squares += weight * weight;
                } else {
                    skipped += weight;
                }
                if (keeps) {
                    kept.add(new WeightedRun(run, occurs ? weight : 0));
                }
            }
            size += rows;
        }
    }

    /** Returns the number of runs in all replicates. */
    public long runs() {
        return size * sums.length;
    }

    /** Returns the first few thousand runs. The weight is 0 for those in which the event did not occur. */
    public List<WeightedRun> kept() {
        return List.copyOf(kept);
    }

    /** Returns the estimate of the probability, which is 0 if no run has failed. */
    public double probability() {
        return DoubleStream.of(sums).sum() / (double) runs();
    }

    /** Returns the estimated probability of the inputs at which the model gives no result. */
    public double skippedProbability() {
        return skipped / (double) runs();
    }

    /** Returns how many failures of equal weight would be as informative as those that there were. */
    public double effectiveFailures() {
        return squares == 0 ? 0 : Math.pow(DoubleStream.of(sums).sum(), 2) / squares;
    }

    /**
     * Returns the estimate with its interval; some run must have failed. The interval is Student's on the scale of the
     * logarithm. Replicates can agree by chance, so it also allows for the few failures that all might have missed.
     */
    public EstimatedValue estimate(double confidence) {
        RunningMoments means = new RunningMoments();
        DoubleStream.of(sums).forEach(sum -> means.add(sum / (double) size));
        double error = Math.sqrt(means.variance() / sums.length);
        double factor = Math.exp(Math.max(
                Student.criticalValue(confidence, sums.length - 1) * error / means.mean(),
                -Math.log(1 - confidence) / effectiveFailures()));
        return EstimatedValue.of(
                Math.min(1, means.mean()),
                error,
                Math.min(1, means.mean()) / factor,
                Math.min(1, means.mean() * factor));
    }

    /** Returns the estimate of one branch's probability from the runs that are kept. */
    public double probability(Event.Branch branch) {
        return kept.stream()
                        .filter(each -> branch.occurs(each.run().margins()))
                        .mapToDouble(WeightedRun::weight)
                        .sum()
                / kept.size();
    }
}
