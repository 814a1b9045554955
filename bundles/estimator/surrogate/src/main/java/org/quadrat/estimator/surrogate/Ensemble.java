package org.quadrat.estimator.surrogate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.surrogate.Predictor;
import org.quadrat.lib.statistics.Blocks;

/**
 * The fit, and {@value #MEMBERS} others that it might have been. Each of those is fitted to the runs with their
 * leave-one-out errors added or subtracted at random, which is the wild bootstrap (Wu 1986). The spread of any figure
 * among them estimates its standard error. Several threads may use it at once.
 */
final class Ensemble {
    static final int MEMBERS = 20;

    /** The error of a finite sample of the inputs comes from so many independent replicates of it. */
    static final int REPLICATES = 8;

    private static final int POINTS_PER_TASK = 256;

    private final OutputFit fit;
    private final Parallel parallel;
    private @Nullable Predictor predictor;
    private double @Nullable [][] sample;

    Ensemble(OutputFit fit, Parallel parallel) {
        this.fit = fit;
        this.parallel = parallel;
    }

    private synchronized Predictor predictor() {
        if (predictor == null) {
            double[] values = fit.data.values();
            RandomKey key = RandomKey.of(fit.scales.seed()).child("wild bootstrap");
            double[][] sets = new double[MEMBERS + 1][];
            Arrays.setAll(
                    sets,
                    member -> member == 0
                            ? values
                            : IntStream.range(0, values.length)
                                    .mapToDouble(
                                            i -> values[i] + (key.child(member).bits(i) < 0 ? -1 : 1) * fit.errors[i])
                                    .toArray());
            predictor = fit.variant.blame().call(() -> fit.fit.predictor(sets));
        }
        return predictor;
    }

    /** Returns the predictions at some points: first those of the fit itself, and then those of each other member. */
    double[][] predict(double[][] points) {
        return inBlocks(predictor(), points, fit.variant.blame(), parallel);
    }

    /** Returns {@link #predict} at a large sample of the inputs. It is shared, and must not be changed. */
    synchronized double[][] atSample() {
        if (sample == null) {
            sample = predict(points());
        }
        return sample;
    }

    /** Returns another fit's predictions at the same sample. */
    double[] atSample(Selection.Trial other) {
        Blame blame = other.variant().blame();
        return inBlocks(
                blame.call(() -> other.fit().predictor(new double[][] {fit.data.values()})), points(), blame, parallel)[
                0];
    }

    /** The sample consists of independent replicates, which are its {@link Blocks}. */
    private double[][] points() {
        return fit.scales.replicates(
                fit.affordablePoints(4e8, fit.scales.areIndependent() ? 1 << 12 : 1 << 14, 1 << 15) / REPLICATES,
                REPLICATES);
    }

    /**
     * Does so many parts of some work on all threads. Each is given the predictor of all members, and its own number.
     */
    void forEach(int parts, ObjIntConsumer<Predictor> work) {
        Predictor shared = predictor();
        parallel.forEach(parts, part -> fit.variant.blame().run(() -> work.accept(shared, part)));
    }

    /** Predicts at many points on all threads. */
    static double[][] inBlocks(Predictor predictor, double[][] points, Blame blame, Parallel parallel) {
        int size = points[0].length;
        double[][][] blocks = new double[(size - 1) / POINTS_PER_TASK + 1][][];
        parallel.forEach(
                blocks.length,
                block -> blocks[block] = blame.call(() -> predictor.predict(
                        part(points, block * POINTS_PER_TASK, Math.min(size, (block + 1) * POINTS_PER_TASK)))));
        double[][] predictions = new double[blocks[0].length][size];
        for (int block = 0; block < blocks.length; block++) {
            for (int set = 0; set < predictions.length; set++) {
                System.arraycopy(
                        blocks[block][set], 0, predictions[set], block * POINTS_PER_TASK, blocks[block][set].length);
            }
        }
        return predictions;
    }

    private static double[][] part(double[][] columns, int from, int to) {
        return Stream.of(columns)
                .map(column -> Arrays.copyOfRange(column, from, to))
                .toArray(double[][]::new);
    }

    /**
     * Returns the mean square by which a figure of the other members differs from that of the fit, which is member 0.
     */
    static double variance(IntToDoubleFunction figure) {
        double own = figure.applyAsDouble(0);
        return IntStream.rangeClosed(1, MEMBERS)
                .mapToDouble(member -> Math.pow(figure.applyAsDouble(member) - own, 2))
                .average()
                .orElseThrow();
    }
}
