package org.quadrat.analysis.variance;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.strata.Strata;

/**
 * Unbiased estimates of the parts of a decomposition, each from independent draws of its own. An interaction is the
 * product of two mixed differences in the same inputs, with the other inputs drawn afresh (after Owen 2013), so its
 * error is small where it is small itself.
 */
final class Experiments {
    /** Makes the points of one draw. */
    private interface Layout {
        Draw of(RandomKey draw);
    }

    private interface Draw {
        double at(int run, int input);
    }

    private final Runs model;
    private final int dimension;
    private final RandomKey root;
    private int count;

    Experiments(Runs model, int dimension, RandomKey root) {
        this.model = model;
        this.dimension = dimension;
        this.root = root;
    }

    List<Measured> mean(long runs) {
        return average(runs, 1, draw -> (run, j) -> draw.uniform(j), values -> values[0]);
    }

    /** The mean variance within a cell of so many strata on each axis; with one, the whole variance. */
    List<Measured> inCells(long runs, long strata) {
        Strata cut = new Strata(strata);
        return average(
                runs,
                2,
                draw -> (run, j) ->
                        cut.point(draw.below(j, strata), draw.child(run).bits(j)),
                values -> Math.pow(values[0] - values[1], 2) / 2);
    }

    /**
     * The interactions of one order among the means of cells with so many strata; with 0, among the values themselves.
     */
    List<Measured> interactions(long runs, int order, long strata) {
        Strata cut = new Strata(Math.max(1, strata));
        return differences(
                runs,
                order,
                (key, copy, side) -> strata == 0
                        ? key.uniform(side)
                        : cut.point(key.below(side, strata), key.bits(2 + 2L * copy + side)));
    }

    /** The variance of the main effects within one of so many intervals. */
    List<Measured> mainInIntervals(long runs, long intervals) {
        Strata cut = new Strata(intervals);
        return differences(runs, 1, (key, copy, side) -> cut.point(key.below(0, intervals), key.bits(1L + side)));
    }

    /** The two values between which an input's difference is taken, in each of the two copies. */
    private interface Ends {
        double at(RandomKey key, int copy, int side);
    }

    private List<Measured> differences(long runs, int order, Ends ends) {
        int corners = 1 << order;
        double scale = BinomialCoefficientDouble.value(dimension, order) / corners;
        Layout layout = draw -> {
            int[] bit = new int[dimension];
            for (int chosen = 0, attempt = 0; chosen < order; attempt++) {
                int j = (int) draw.below(attempt, dimension);
                bit[j] = bit[j] == 0 ? 1 << chosen++ : bit[j];
            }
            RandomKey[] others = {draw.child(-2), draw.child(-3)};
            return (run, j) -> bit[j] == 0
                    ? others[run >> order].uniform(j)
                    : ends.at(draw.child(j), run >> order, (run & bit[j]) == 0 ? 0 : 1);
        };
        return average(runs, 2 * corners, layout, values -> {
            double[] difference = new double[2];
            for (int run = 0; run < values.length; run++) {
                difference[run >> order] +=
                        (Integer.bitCount(run % corners) % 2 == 0 ? 1 : -1) * (values[run] - values[run & corners]);
            }
            return scale * difference[0] * difference[1];
        });
    }

    /** The variance of a design's mean, from pairs of its replicates. */
    List<Measured> simulate(long runs, Design design) {
        int n = Math.toIntExact(design.size());
        RandomKey key = root.child(count++);
        Replicate points = (firstRow, rows, columns, offset) -> {
            for (int done = 0, length; done < rows; done += length) {
                long row = (firstRow + done) % n;
                length = (int) Math.min(rows - done, n - row);
                design.prepare(key.child((firstRow + done) / n), Parallel.SERIAL)
                        .fill(row, length, columns, offset + done);
            }
        };
        return average(
                runs,
                2L * n,
                points,
                values -> Math.pow(
                                IntStream.range(0, n)
                                                .mapToDouble(i -> values[i] - values[n + i])
                                                .sum()
                                        / n,
                                2)
                        / 2);
    }

    private List<Measured> average(long runs, int size, Layout layout, ToDoubleFunction<double[]> statistic) {
        RandomKey key = root.child(count++);
        Replicate points = (firstRow, rows, columns, offset) -> {
            Draw draw = layout.of(key.child(firstRow / size));
            for (int i = 0, run = (int) (firstRow % size); i < rows; i++, run++) {
                if (run == size) {
                    run = 0;
                    draw = layout.of(key.child((firstRow + i) / size));
                }
                for (int j = 0; j < dimension; j++) {
                    columns[j][offset + i] = draw.at(run, j);
                }
            }
        };
        return average(runs, (long) size, points, statistic);
    }

    private List<Measured> average(long runs, long size, Replicate points, ToDoubleFunction<double[]> statistic) {
        long draws = runs / size;
        if (draws < Sampled.FEWEST_DRAWS) {
            throw new InvalidInputException(
                    "there are too few runs to estimate this variance; multiply --max-evaluations by "
                            + (Sampled.FEWEST_DRAWS * size / Math.max(1, runs) + 1));
        }
        Heap.require(size * model.outputs() * Double.BYTES, "a pair of replicates");
        List<RunningMoments> moments =
                Stream.generate(RunningMoments::new).limit(model.outputs()).toList();
        model.inGroups(
                draws,
                (int) size,
                points,
                (output, values) -> moments.get(output).add(statistic.applyAsDouble(values)));
        return moments.stream()
                .map(scatter -> new Measured(scatter.mean(), Math.sqrt(scatter.variance() / (double) draws)))
                .toList();
    }
}
