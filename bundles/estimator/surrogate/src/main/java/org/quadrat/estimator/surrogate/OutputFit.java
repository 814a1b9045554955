package org.quadrat.estimator.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.surrogate.Fit;
import org.quadrat.api.surrogate.TrainingData;
import org.quadrat.lib.statistics.RunningMoments;

/**
 * The best fit to one output, with its errors at the runs that it has not seen. Values here are standardised;
 * {@link #value} takes one back to the output's own scale.
 */
final class OutputFit {
    /** The cost of a fit grows as the cube of the runs. With more than so many, only the first are fitted. */
    static final int MOST_RUNS = 1200;

    static final int RUNS_OF_MANY = 1024;

    final InputScales scales;
    final Candidates.Variant variant;
    final Fit fit;
    final TrainingData data;

    /** See {@link Selection#control}. */
    final Optional<Selection.Trial> control;

    /** The leave-one-out errors of the fitted runs. */
    final double[] errors;

    /** The errors at the runs that were not fitted, if there are any. */
    final double[] laterErrors;

    /** The output in all runs, on its own scale, the fitted ones first. */
    final double[] observed;

    final double centre;
    final double spread;

    private OutputFit(
            List<Candidates.Variant> variants,
            InputScales scales,
            double[][] points,
            double[] observed,
            double centre,
            double spread,
            Parallel parallel) {
        this.scales = scales;
        this.observed = observed;
        this.centre = centre;
        this.spread = spread;
        int runs = observed.length;
        double[] values =
                DoubleStream.of(observed).map(y -> (y - centre) / spread).toArray();
        data = new TrainingData(scales.all().stream().map(InputScale::scale).toList(), points, values)
                .first(runs > MOST_RUNS ? RUNS_OF_MANY : runs);
        Selection selection = Selection.of(variants, data, -centre / spread, parallel);
        variant = selection.chosen().variant();
        fit = selection.chosen().fit();
        control = selection.control();
        errors = fit.leaveOneOutErrors();
        if (!Double.isFinite(meanSquare(errors))) {
            throw new RunFailedException(variant.blame().who() + " gave errors that are not finite");
        }
        double[][] later = Stream.of(points)
                .map(column -> Arrays.copyOfRange(column, data.runs(), runs))
                .toArray(double[][]::new);
        double[] predicted = runs == data.runs()
                ? new double[0]
                : Ensemble.inBlocks(
                        variant.blame().call(() -> fit.predictor(new double[][] {data.values()})),
                        later,
                        variant.blame(),
                        parallel)[0];
        laterErrors = IntStream.range(0, predicted.length)
                .mapToDouble(i -> values[data.runs() + i] - predicted[i])
                .toArray();
    }

    /**
     * Fits each variant, and keeps the one with the least leave-one-out error. An output that does not vary has no fit.
     *
     * @param keepOrder whether the caller has chosen and ordered the runs already
     */
    static Optional<OutputFit> of(
            List<Candidates.Variant> variants,
            InputScales scales,
            double[][] points,
            double[] output,
            boolean keepOrder,
            Parallel parallel) {
        int[] rows = keepOrder
                ? IntStream.range(0, output.length).toArray()
                : inFairOrder(withoutCopies(scales, points, output), points, output);
        double[] observed = IntStream.of(rows).mapToDouble(row -> output[row]).toArray();
        RunningMoments moments = new RunningMoments();
        DoubleStream.of(observed).forEach(y -> moments.add(y - observed[0]));
        double spread = Math.sqrt(moments.variance());
        if (rows.length < SurrogateEstimator.FEWEST_RUNS) {
            throw new InvalidInputException("the runs are at only " + Wording.count(rows.length, "different point")
                    + ", which are too few for a fit");
        }
        if (!(spread > 0 && Double.isFinite(spread))) {
            return Optional.empty();
        }
        double[][] kept = Stream.of(points)
                .map(column ->
                        IntStream.of(rows).mapToDouble(row -> column[row]).toArray())
                .toArray(double[][]::new);
        return Optional.of(
                new OutputFit(variants, scales, kept, observed, observed[0] + moments.mean(), spread, parallel));
    }

    /**
     * A copy of a run would predict it exactly, and so hide the fit's error. But where all inputs are discrete, a new
     * run may well be a copy too, so there they stay. Runs that share a point but not their output show noise, and
     * always stay.
     */
    static int[] withoutCopies(InputScales scales, double[][] points, double[] output) {
        boolean allDiscrete = scales.all().stream().allMatch(InputScale::isDiscrete);
        Set<List<Double>> seen = new HashSet<>();
        return IntStream.range(0, output.length)
                .filter(row -> allDiscrete
                        || seen.add(Stream.concat(Stream.of(points), Stream.of(output))
                                .map(column -> column[row])
                                .toList()))
                .toArray();
    }

    /**
     * Costly steps use only the first runs, which must therefore stand for all. Those of a sequence do, and keep their
     * order. Those of a grid or a sorted table do not, and are shuffled.
     */
    static int[] inFairOrder(int[] rows, double[][] points, double[] output) {
        int first = Math.max(1, Math.min(rows.length / 4, RUNS_OF_MANY / 4));
        boolean isFair = Stream.concat(Stream.of(points), Stream.of(output)).allMatch(column -> {
            RunningMoments all = new RunningMoments();
            IntStream.of(rows).forEach(row -> all.add(column[row] - column[rows[0]]));
            double early = IntStream.of(rows)
                    .limit(first)
                    .mapToDouble(row -> column[row] - column[rows[0]])
                    .average()
                    .orElseThrow();
            return !(Math.abs(early - all.mean()) > 3 * Math.sqrt(all.variance() / first));
        });
        RandomKey key = RandomKey.of(rows.length);
        return isFair
                ? rows
                : IntStream.of(rows)
                        .boxed()
                        .sorted(Comparator.comparingLong(row -> key.bits(row)))
                        .mapToInt(row -> row)
                        .toArray();
    }

    static double meanSquare(double[] values) {
        return DoubleStream.of(values).map(value -> value * value).average().orElseThrow();
    }

    /** Returns the error at each run by a fit that has not seen it. */
    double[] allErrors() {
        return DoubleStream.concat(DoubleStream.of(errors), DoubleStream.of(laterErrors))
                .toArray();
    }

    /** Returns a standardised value on the output's own scale. */
    double value(double standardised) {
        return centre + spread * standardised;
    }

    /**
     * Returns how many points can be predicted for about so many operations: a power of two within the bounds given. It
     * assumes the cost of a Gaussian process, so that the choice does not depend on the machine.
     */
    int affordablePoints(double operations, int least, int most) {
        double each = data.runs() * (12.0 * data.dimension() + Ensemble.MEMBERS);
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, operations / each)));
    }
}
