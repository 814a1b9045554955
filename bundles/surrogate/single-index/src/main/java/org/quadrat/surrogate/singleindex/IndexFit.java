package org.quadrat.surrogate.singleindex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.surrogate.Fit;
import org.quadrat.api.surrogate.Predictor;
import org.quadrat.lib.approximation.Vectors;

/**
 * A single-index model with given coefficients of its index, and the link that fits best for those.
 *
 * <p>It is not linear in the runs' values. Its leave-one-out errors, and its fits to other values, are those of the
 * linear model that touches it (St. Laurent and Cook 1992). That model's columns are the derivatives by all
 * coefficients, so the errors allow for the index having been fitted too.
 */
final class IndexFit implements Fit {
    private static final int LEFT_OUT_AT_ENDS = 3;

    private final Features features;
    private final double[][] atRuns;
    private final double[] values;
    private final double smoothing;
    private final double[] coefficients;
    private final Spline spline;
    private final double[] link;
    private final double[] residuals;
    private @Nullable LeastSquares tangent;
    private double @Nullable [] scales;

    /**
     * Fits the link.
     *
     * @param atRuns the features' values at the runs
     * @param direction the index's coefficients, up to a factor
     * @param smoothing the weight of the link's roughness against the squared residuals
     */
    IndexFit(Features features, double[][] atRuns, double[] values, double[] direction, double smoothing) {
        this.features = features;
        this.atRuns = atRuns;
        this.values = values;
        this.smoothing = smoothing;
        double length = Math.sqrt(Vectors.dot(direction, direction));
        coefficients = DoubleStream.of(direction)
                .map(each -> length > 0 ? each / length : 1)
                .toArray();
        double[] index = Vectors.combine(coefficients, atRuns);
        spline = Spline.over(index);
        link = fitLink(index, values);
        residuals = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - spline.value(link, 0, index[i]))
                .toArray();
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    double smoothing() {
        return smoothing;
    }

    /** Returns what the search minimises. */
    double loss() {
        return Vectors.dot(residuals, residuals) + smoothing * Spline.roughness(link);
    }

    IndexFit withSmoothing(double other) {
        return new IndexFit(features, atRuns, values, coefficients, other);
    }

    /** Returns the Gauss-Newton step of the index's coefficients. */
    double[] step() {
        // To fit the link anew with them is to fit the values themselves, since the link is linear in its coefficients.
        return Arrays.copyOf(tangent().fit(values), coefficients.length);
    }

    IndexFit moved(double share, double[] step) {
        double[] direction = coefficients.clone();
        Vectors.add(share, step, direction, direction.length);
        return new IndexFit(features, atRuns, values, direction, smoothing);
    }

    /** A gain must be large enough to show that it is not one of chance, among the fits that were tried. */
    boolean isClearlyBetterThan(IndexFit other) {
        return squaredErrors() < 0.9 * other.squaredErrors();
    }

    double squaredErrors() {
        double[] errors = linearErrors();
        return Vectors.dot(errors, errors);
    }

    /** Returns the derivatives of the predictions by the index's coefficients, and then by the link's. */
    private double[][] derivatives(double[][] atPoints) {
        double[] index = Vectors.combine(coefficients, atPoints);
        double[] slopes =
                DoubleStream.of(index).map(t -> spline.slope(link, 0, t)).toArray();
        Stream<double[]> ofIndex = Stream.of(atPoints).map(feature -> {
            double[] column = new double[index.length];
            Arrays.setAll(column, i -> slopes[i] * feature[i]);
            return column;
        });
        return Stream.concat(ofIndex, Stream.of(spline.columns(index))).toArray(double[][]::new);
    }

    private synchronized LeastSquares tangent() {
        if (tangent == null) {
            tangent = new LeastSquares(derivatives(atRuns), matrix -> {
                Spline.addPenalty(smoothing, matrix, coefficients.length);
                // To stretch the index is the same as to shrink the link, so a penalty holds the index's length.
                for (int i = 0; i < coefficients.length; i++) {
                    Vectors.add(100.0 * values.length * coefficients[i], coefficients, matrix[i], i + 1);
                }
            });
        }
        return tangent;
    }

    @Override
    public String description() {
        return "a curve of one sum of the inputs" + (features.degree() > 1 ? " and their powers" : "");
    }

    @Override
    public synchronized double[] leaveOneOutScales() {
        if (scales == null) {
            scales = DoubleStream.of(tangent().leverages(derivatives(atRuns)))
                    .map(leverage -> 1 / Math.sqrt(Math.max(1e-9, 1 - leverage)))
                    .toArray();
        }
        return scales.clone();
    }

    private double[] linearErrors() {
        double[] own = leaveOneOutScales();
        return IntStream.range(0, residuals.length)
                .mapToDouble(i -> residuals[i] * own[i] * own[i])
                .toArray();
    }

    /**
     * Most of the error of a good link lies beyond the outermost runs. Such a run may have a close neighbour, and would
     * then show too little of that. So it is also predicted without its neighbours, and gets the larger of the two
     * errors.
     */
    @Override
    public double[] leaveOneOutErrors() {
        double[] errors = linearErrors();
        double[] index = Vectors.combine(coefficients, atRuns);
        for (int side : new int[] {-1, 1}) {
            int[] order = IntStream.range(0, index.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> side * index[i]))
                    .mapToInt(i -> i)
                    .toArray();
            UnaryOperator<double[]> inner = column -> IntStream.of(order)
                    .skip(LEFT_OUT_AT_ENDS)
                    .mapToDouble(i -> column[i])
                    .toArray();
            double error = values[order[0]]
                    - spline.value(fitLink(inner.apply(index), inner.apply(values)), 0, index[order[0]]);
            errors[order[0]] = Math.abs(error) > Math.abs(errors[order[0]]) ? error : errors[order[0]];
        }
        return errors;
    }

    private double[] fitLink(double[] index, double[] outputs) {
        return new LeastSquares(spline.columns(index), matrix -> Spline.addPenalty(smoothing, matrix, 0)).fit(outputs);
    }

    /** Returns the root of 1 plus each point's leverage. */
    @Override
    public double[] errorScales(double[][] points) {
        return DoubleStream.of(tangent().leverages(derivatives(features.at(points))))
                .map(leverage -> Math.sqrt(1 + leverage))
                .toArray();
    }

    @Override
    public Predictor predictor(double[][] sets) {
        List<double[]> fitted = Stream.of(sets)
                .map(set -> {
                    double[] change = set.clone();
                    Vectors.add(-1, values, change, change.length);
                    double[] all = DoubleStream.concat(DoubleStream.of(coefficients), DoubleStream.of(link))
                            .toArray();
                    Vectors.add(1, tangent().fit(change), all, all.length);
                    return all;
                })
                .toList();
        return points -> {
            double[][] atPoints = features.at(points);
            return fitted.stream()
                    .map(all -> {
                        double[] predictions = Vectors.combine(all, atPoints);
                        Arrays.setAll(predictions, i -> spline.value(all, coefficients.length, predictions[i]));
                        return predictions;
                    })
                    .toArray(double[][]::new);
        };
    }
}
