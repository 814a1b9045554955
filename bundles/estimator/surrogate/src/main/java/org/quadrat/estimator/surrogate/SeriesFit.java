package org.quadrat.estimator.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.surrogate.Predictor;
import org.quadrat.lib.approximation.Vectors;

/**
 * Fits a whole series through its {@link PrincipalComponents}, so that its cost hardly grows with the number of points
 * (Higdon and others 2008). The fit at a point is a weighted sum of the components' fits. Several threads may use it at
 * once.
 */
final class SeriesFit {
    private static final int MOST_COMPONENTS = 12;
    private static final double LEAST_LEFT = 1e-7;

    /**
     * Once a component is predicted worse than this, it and the later ones count as noise. The first is always kept.
     */
    private static final double LEAST_Q2 = 0.2;

    private static final int SAMPLE = 1024;
    private static final int PAIRS = 128;

    final InputScales scales;
    final PrincipalComponents components;
    final List<Part> parts = new ArrayList<>();
    private final Parallel parallel;
    private double @Nullable [][] atSample;
    private double @Nullable [][][][][] products;

    /** One component with its fit, whose errors are on the scale of its scores. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
    record Part(double[] shape, OutputFit fit, Predictor predictor, FittedMean mean, double[] errors) {}

    /** Fits the runs' values at each point of the axis. There are no parts if none of them varies. */
    SeriesFit(
            List<Candidates.Variant> variants,
            InputScales scales,
            double[][] points,
            double[][] columns,
            Parallel parallel) {
        this.scales = scales;
        this.parallel = parallel;
        components = new PrincipalComponents(columns);
        while (parts.size() < MOST_COMPONENTS && components.left() > LEAST_LEFT) {
            PrincipalComponents.Component next = components.next();
            Optional<OutputFit> found = OutputFit.of(variants, scales, points, next.scores(), true, parallel)
                    .filter(fit -> parts.isEmpty() || 1 - OutputFit.meanSquare(fit.allErrors()) > LEAST_Q2);
            if (found.isEmpty()) {
                break;
            }
            OutputFit fit = found.get();
            parts.add(new Part(
                    next.shape(),
                    fit,
                    fit.variant.blame().call(() -> fit.fit.predictor(new double[][] {fit.data.values()})),
                    FittedMean.of(fit, new Ensemble(fit, parallel)),
                    DoubleStream.of(fit.allErrors())
                            .map(error -> fit.spread * error)
                            .toArray()));
            components.remove(next);
        }
    }

    /** Returns each part's weight at a point of the axis, on the series' own scale. */
    double[] weights(int point) {
        return parts.stream()
                .mapToDouble(part -> components.spreads[point] * part.shape()[point])
                .toArray();
    }

    /** Returns each part's predictions at some points, which are on the inputs' scales. */
    double[][] predict(double[][] points) {
        return parts.stream()
                .map(part -> DoubleStream.of(
                                Ensemble.inBlocks(
                                        part.predictor(),
                                        points,
                                        part.fit().variant.blame(),
                                        parallel)[0])
                        .map(part.fit()::value)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns {@link #predict} at a large sample of the inputs. It is shared, and must not be changed. */
    synchronized double[][] atSample() {
        if (atSample == null) {
            atSample = predict(scales.replicates(SAMPLE, Ensemble.REPLICATES));
        }
        return atSample;
    }

    /**
     * Returns the three sums of {@link FittedIndices} for every pair of parts. Those at a point of the axis are then
     * quadratic forms in its weights. They are by replicate, by each of {@link InputSpace#indexSets}, and by sum.
     */
    synchronized double[][][][][] products() {
        if (products == null) {
            double[][][][][] all = new double[Ensemble.REPLICATES][][][][];
            parallel.forEach(
                    all.length,
                    replicate -> all[replicate] = products(
                            scales.sample(PAIRS, 2, replicate + 1),
                            scales.space().indexSets()));
            products = all;
        }
        return products;
    }

    private double[][][][] products(double[][][] sample, List<List<Integer>> sets) {
        // By set of inputs, by kind of difference, and by part.
        double[][][][] differences = new double[sets.size()][4][parts.size()][];
        for (int k = 0; k < parts.size(); k++) {
            Part part = parts.get(k);
            int own = k;
            part.fit().variant.blame().run(() -> {
                double[] a = part.predictor().predict(sample[0])[0];
                double[] b = part.predictor().predict(sample[1])[0];
                double[][][] aWithB = part.predictor().predictMixed(sample[0], sample[1], sets);
                double[][][] bWithA = part.predictor().predictMixed(sample[1], sample[0], sets);
                for (int set = 0; set < sets.size(); set++) {
                    double[][][] pairs = {
                        {a, aWithB[set][0]}, {bWithA[set][0], b}, {a, b}, {aWithB[set][0], bWithA[set][0]}
                    };
                    for (int kind = 0; kind < pairs.length; kind++) {
                        double[][] pair = pairs[kind];
                        differences[set][kind][own] = IntStream.range(0, a.length)
                                .mapToDouble(i -> part.fit().spread * (pair[0][i] - pair[1][i]))
                                .toArray();
                    }
                }
            });
        }
        return Stream.of(differences)
                .map(d -> new double[][][] {
                    sum(d[0], d[1], d[1], d[0]), sum(d[0], d[0], d[1], d[1]), sum(d[2], d[2], d[3], d[3])
                })
                .toArray(double[][][][]::new);
    }

    /** Returns the inner products of the rows of a with those of b, plus those of c with d. */
    private static double[][] sum(double[][] a, double[][] b, double[][] c, double[][] d) {
        return IntStream.range(0, a.length)
                .mapToObj(k -> IntStream.range(0, a.length)
                        .mapToDouble(l -> Vectors.dot(a[k], b[l]) + Vectors.dot(c[k], d[l]))
                        .toArray())
                .toArray(double[][]::new);
    }
}
