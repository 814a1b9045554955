package org.quadrat.surrogate.singleindex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.surrogate.TrainingData;
import org.quadrat.lib.approximation.Vectors;

/** Finds the coefficients of an index by the Gauss-Newton method, and the link's smoothness by leave-one-out error. */
final class IndexSearch {
    private static final int MOST_STEPS = 12;
    private static final int MOST_HALVINGS = 4;
    private static final double FIRST_SMOOTHING = 1;
    private static final double LEAST_SMOOTHING = 1e-7;

    /** The search ends with a step that gains less than this share of the loss. */
    private static final double LEAST_GAIN = 0.01;

    private IndexSearch() {}

    /**
     * Returns the best fit with these features.
     *
     * @param earlier the coefficients of fits with fewer features, from which the search also starts
     */
    static IndexFit best(Features features, TrainingData data, List<double[]> earlier) {
        double[][] atRuns = features.at(data.points());
        double[] linear = new LeastSquares(atRuns, matrix -> {}).fit(data.values());
        Stream<double[]> others = earlier.isEmpty()
                ? Stream.of(mostCurved(atRuns, data.values(), linear))
                : earlier.stream().map(start -> Arrays.copyOf(start, atRuns.length));
        IndexFit best = Stream.concat(Stream.of(linear), others)
                .map(start -> descend(new IndexFit(features, atRuns, data.values(), start, FIRST_SMOOTHING)))
                .min(Comparator.comparingDouble(IndexFit::loss))
                .orElseThrow();
        IndexFit rougher = tuned(best, 1.0 / 30);
        return rougher.smoothing() < best.smoothing() ? rougher : tuned(best, 30);
    }

    /** Multiplies the smoothing by a factor for as long as that clearly helps. */
    private static IndexFit tuned(IndexFit start, double factor) {
        IndexFit best = start;
        while (best.smoothing() > LEAST_SMOOTHING && best.smoothing() < 1 / LEAST_SMOOTHING) {
            IndexFit next = descend(best.withSmoothing(factor * best.smoothing()));
            if (!next.isClearlyBetterThan(best)) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static IndexFit descend(IndexFit start) {
        IndexFit fit = start;
        for (int count = 0; count < MOST_STEPS; count++) {
            IndexFit before = fit;
            double[] step = before.step();
            fit = IntStream.range(0, MOST_HALVINGS)
                    .mapToObj(halvings -> before.moved(Math.scalb(1.0, -halvings), step))
                    .filter(next -> next.loss() < before.loss())
                    .findFirst()
                    .orElse(before);
            if (fit.loss() > (1 - LEAST_GAIN) * before.loss()) {
                break;
            }
        }
        return fit;
    }

    /**
     * Returns the direction in which the output is most curved, which a straight line misses where the link rises and
     * falls. It is the first principal Hessian direction (Li 1992), found by power iteration.
     */
    private static double[] mostCurved(double[][] atRuns, double[] values, double[] linear) {
        double[] residuals = values.clone();
        Vectors.add(-1, Vectors.combine(linear, atRuns), residuals, residuals.length);
        double[] direction = Vectors.ones(atRuns.length);
        for (int count = 0; count < 30; count++) {
            double[] weighted = Vectors.combine(direction, atRuns);
            Arrays.setAll(weighted, i -> weighted[i] * residuals[i]);
            double[] next = Stream.of(atRuns)
                    .mapToDouble(feature -> Vectors.dot(feature, weighted))
                    .toArray();
            double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(next, next)));
            direction = DoubleStream.of(next).map(each -> each / length).toArray();
        }
        return direction;
    }
}
