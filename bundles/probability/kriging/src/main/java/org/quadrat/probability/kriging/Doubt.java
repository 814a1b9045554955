package org.quadrat.probability.kriging;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.reliability.CheapLimitState;
import org.quadrat.lib.reliability.Exploration;
import org.quadrat.lib.reliability.FinalSample;
import org.quadrat.lib.reliability.Run;
import org.quadrat.lib.reliability.Weights;

/** An importance sample of the points at which the fits allow the event, each with how sure they are of it. */
final class Doubt {
    private final Exploration exploration;
    private final FinalSample sample;
    private final double probability;
    private final double[][] points;
    private final double[] weights;
    private final double[] safety;

    /** Samples the region in which the fits would have to err by less than {@code sds} standard deviations. */
    Doubt(FittedEvent fitted, double sds, int size, ProbabilityRequest request, RandomKey key) {
        CheapLimitState plausible = fitted.plausible(sds);
        exploration = plausible.explore(request, key, size >= 4096 ? 256 : 128);
        sample = plausible.sample(exploration, request, key, size);
        List<FinalSample.WeightedRun> inside =
                sample.kept().stream().filter(each -> each.weight() > 0).toList();
        probability = sample.probability();
        points = inside.stream().map(each -> each.run().point()).toArray(double[][]::new);
        weights = Weights.normalised(
                inside.stream().mapToDouble(FinalSample.WeightedRun::weight).toArray());
        safety = fitted.safety(points);
    }

    /**
     * Returns the probability of the points at which the fits are from {@code lower} to {@code upper} deviations on the
     * safe side.
     */
    double probability(double lower, double upper) {
        return probability
                * IntStream.range(0, points.length)
                        .filter(i -> safety[i] >= lower && safety[i] < upper)
                        .mapToDouble(i -> weights[i])
                        .sum();
    }

    /**
     * Returns by how much the probability may be wrong on account of those same points. A fit's errors near different
     * runs are partly independent, so the points are grouped by their nearest run. The result is twice the root of the
     * sum of the groups' squared probabilities, and at most their sum.
     */
    double allowance(double lower, double upper, List<Run> runs) {
        double[] groups = new double[runs.size()];
        IntStream.range(0, points.length)
                .filter(i -> safety[i] >= lower && safety[i] < upper)
                .forEach(i -> groups[
                                Weights.order(runs.stream()
                                        .mapToDouble(run -> Vectors.squaredDistance(run.point(), points[i]))
                                        .toArray())[0]] +=
                        weights[i]);
        return Math.min(probability(lower, upper), 2 * probability * Vectors.length(groups));
    }

    /** Returns the probability of the whole region, or if the search has not reached it, of the nearest that it has. */
    double bound() {
        return Math.min(1, probability > 0 ? 2 * probability : exploration.boundOfUnmet(sample::probability));
    }

    /** Returns the probability of the whole region, which is 0 if none was found. */
    double probability() {
        return probability;
    }

    double[][] points() {
        return points;
    }

    /**
     * Returns how much is at stake at each point: its probability, times a weight that falls with the fits' certainty.
     * It falls as a power, since fits are wrong more often than a normal distribution says.
     */
    double[] stakes() {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> weights[i] / Math.pow(1 + Math.min(1e20, safety[i] * safety[i]), 1.5))
                .toArray();
    }
}
