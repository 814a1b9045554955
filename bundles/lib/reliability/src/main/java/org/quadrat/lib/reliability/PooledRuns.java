package org.quadrat.lib.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The runs of all rounds of an exploration, as one importance sample. A run's weight is the normal density over the sum
 * of all rounds' proposal densities, each times its number of runs (Veach and Guibas 1995). The weights of the runs in
 * a region then sum to an estimate of its probability.
 */
final class PooledRuns {
    private record Round(Mixture proposal, int size) {}

    private final List<Round> rounds = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private double[] logWeights = {};
    private Trend.@Nullable Regression regression;

    void add(Mixture proposal, List<Run> more) {
        Round round = new Round(proposal, more.size());
        int old = runs.size();
        rounds.add(round);
        runs.addAll(more);
        regression = null;
        logWeights = Arrays.copyOf(logWeights, runs.size());
        for (int i = 0; i < runs.size(); i++) {
            double[] point = runs.get(i).point();
            double logSum = i < old ? -logWeights[i] : Double.NEGATIVE_INFINITY;
            for (Round each : i < old ? List.of(round) : rounds) {
                logSum = Weights.logOfSum(
                        logSum, Math.log(each.size()) - each.proposal().logWeight(point));
            }
            logWeights[i] = -logSum;
        }
    }

    List<Run> runs() {
        return runs;
    }

    double logWeight(int run) {
        return logWeights[run];
    }

    /** Returns the estimated probability of the region whose runs are chosen by their places. */
    double probability(IntPredicate chosen) {
        return IntStream.range(0, runs.size())
                .filter(chosen)
                .mapToDouble(i -> Math.exp(logWeights[i]))
                .sum();
    }

    /** Returns the regression on all runs, which the branches share. */
    synchronized Trend.Regression regression() {
        if (regression == null) {
            regression = new Trend.Regression(Run.points(runs));
        }
        return regression;
    }
}
