package org.quadrat.surrogate.polynomialchaos;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Wording;
import org.quadrat.api.surrogate.Fit;
import org.quadrat.api.surrogate.Predictor;
import org.quadrat.api.surrogate.TrainingData;
import org.quadrat.lib.approximation.Vectors;

/**
 * A polynomial whose terms have been chosen, fitted by least squares.
 *
 * <p>Its own leave-one-out errors would be far too hopeful, because the terms were chosen on the same runs. So its
 * errors come from cross-validation, in which the terms are chosen anew without each part of the runs.
 */
final class ChaosFit implements Fit {
    private static final int FOLDS = 10;

    /** With more runs than this, half as many folds are enough. */
    private static final int MANY_RUNS = 300;

    private final Basis basis;
    private final List<Term> terms;

    /** For each term, its coefficient's weight on each run. */
    private final double[][] weights;

    private final double[] errors;
    private final double[] scales;

    ChaosFit(Basis basis, TrainingData data) {
        this.basis = basis;
        terms = ForwardSelection.of(basis.at(data.points()), data.values());
        double[][] columns = basis.at(data.points(), terms);
        weights = pseudoInverse(columns);
        scales = IntStream.range(0, data.runs())
                .mapToDouble(i -> 1
                        / Math.sqrt(Math.max(
                                1e-6,
                                1
                                        - IntStream.range(0, terms.size())
                                                .mapToDouble(k -> weights[k][i] * columns[k][i])
                                                .sum())))
                .toArray();
        errors = new double[data.runs()];
        int folds = Math.min(data.runs(), data.runs() > MANY_RUNS ? FOLDS / 2 : FOLDS);
        for (int fold = 0; fold < folds; fold++) {
            // Consecutive runs of a sequence are evenly spread, whereas every tenth may all lie in one half of an
            // input.
            validate(data, fold * data.runs() / folds, (fold + 1) * data.runs() / folds);
        }
    }

    private void validate(TrainingData data, int from, int to) {
        UnaryOperator<double[]> without =
                column -> DoubleStream.concat(Arrays.stream(column, 0, from), Arrays.stream(column, to, column.length))
                        .toArray();
        double[][] points = Stream.of(data.points()).map(without).toArray(double[][]::new);
        double[] values = without.apply(data.values());
        List<Term> own = ForwardSelection.of(basis.at(points), values);
        double[] predictions = predictor(own, pseudoInverse(basis.at(points, own)), new double[][] {values})
                .predict(Stream.of(data.points())
                        .map(column -> Arrays.copyOfRange(column, from, to))
                        .toArray(double[][]::new))[0];
        for (int i = from; i < to; i++) {
            errors[i] = data.values()[i] - predictions[i - from];
        }
    }

    /** Returns the rows of the matrix that turns values into least-squares coefficients, by modified Gram-Schmidt. */
    private static double[][] pseudoInverse(double[][] columns) {
        int size = columns.length;
        int n = columns[0].length;
        double[][] rows = new double[size][];
        double[][] triangle = new double[size][size];
        for (int k = 0; k < size; k++) {
            double[] row = columns[k].clone();
            for (int pass = 0; pass < 2; pass++) {
                for (int j = 0; j < k; j++) {
                    double along = Vectors.dot(rows[j], row);
                    triangle[j][k] += along;
                    Vectors.add(-along, rows[j], row, n);
                }
            }
            triangle[k][k] = Math.sqrt(Vectors.dot(row, row));
            rows[k] = divided(row, triangle[k][k]);
        }
        for (int k = size - 1; k >= 0; k--) {
            for (int j = k + 1; j < size; j++) {
                Vectors.add(-triangle[k][j], rows[j], rows[k], n);
            }
            rows[k] = divided(rows[k], triangle[k][k]);
        }
        return rows;
    }

    private static double[] divided(double[] vector, double by) {
        return DoubleStream.of(vector).map(value -> value / by).toArray();
    }

    @Override
    public String description() {
        return "a polynomial of " + Wording.count(terms.size(), "term");
    }

    @Override
    public double[] leaveOneOutErrors() {
        return errors.clone();
    }

    @Override
    public double[] leaveOneOutScales() {
        return scales.clone();
    }

    /** Every term but the constant has the mean 0. */
    @Override
    public Optional<double[]> meanWeights() {
        return Optional.of(weights[0].clone());
    }

    @Override
    public Predictor predictor(double[][] values) {
        return predictor(terms, weights, values);
    }

    private Predictor predictor(List<Term> own, double[][] inverse, double[][] values) {
        double[][] coefficients = Stream.of(values)
                .map(set -> Stream.of(inverse)
                        .mapToDouble(row -> Vectors.dot(row, set))
                        .toArray())
                .toArray(double[][]::new);
        return points -> {
            double[][] columns = basis.at(points, own);
            return Stream.of(coefficients)
                    .map(set -> Vectors.combine(set, columns))
                    .toArray(double[][]::new);
        };
    }

    /** Returns the root of 1 plus each point's leverage. */
    @Override
    public double[] errorScales(double[][] points) {
        double[][] columns = basis.at(points, terms);
        return IntStream.range(0, points[0].length)
                .mapToDouble(index -> {
                    CancelledException.check();
                    double[] ofRuns = Vectors.combine(
                            Stream.of(columns)
                                    .mapToDouble(column -> column[index])
                                    .toArray(),
                            weights);
                    return Math.sqrt(1 + Vectors.dot(ofRuns, ofRuns));
                })
                .toArray();
    }
}
