package org.quadrat.lib.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.statistics.Normal;

/**
 * Fits one component of a proposal to a group of weighted points. With many inputs and few points, most of a sample
 * mean and covariance is noise, and noise in a proposal makes its weights very unequal. So whatever is not clear is
 * replaced by what the standard normal distribution has. The constants were chosen by trial on the standard reliability
 * problems.
 */
final class ComponentFit {
    /** A failure region's tail is longer than a normal one, so the proposal is this much wider along its mean. */
    private static final double STRETCH = 1.25;

    /** A proposal that still has to move towards failure is kept at least this wide along its mean, and across it. */
    private static final double LEAST_MOVING_SD = 0.9;

    private static final double LEAST_MOVING_SD_ACROSS = 0.77;

    private final double[][] points;
    private final double[] weights;
    private final double count;
    private final int dimension;

    /** Prepares the fit; the weights sum to 1. */
    ComponentFit(double[][] points, double[] weights) {
        this.points = points;
        this.weights = weights;
        count = Weights.effectiveCount(weights);
        dimension = points[0].length;
    }

    /** Returns the component for a half-space, which has the mean of the normal distribution within it. */
    static Component of(HalfSpace space, boolean moving) {
        double distance = space.distance();
        double mean = Math.exp(Normal.STANDARD.logDensity(distance)) / Normal.STANDARD.survival(distance);
        double sd = STRETCH * Math.sqrt(Math.max(0.1, 1 - mean * (mean - distance)));
        double[] direction = space.direction();
        return new Component(
                Vectors.times(mean, direction),
                List.of(direction),
                new double[] {moving ? Math.max(LEAST_MOVING_SD, sd) : sd},
                1);
    }

    /**
     * Returns the component.
     *
     * @param trend gives the direction in which the margin falls near these points, if that is known
     * @param moving whether the points are only on the way to failure
     */
    Component fit(Supplier<Optional<Trend>> trend, boolean moving) {
        double[] mean = Vectors.combine(weights, points);
        double[] centre = dimension > Clusters.FEW_DIMENSIONS ? withoutNoise(mean, trend.get()) : mean;
        double[] first = Vectors.unit(centre);
        Axes axes = new Axes(List.of(first));
        double[][] columns = Vectors.transposed(IntStream.range(0, points.length)
                .mapToObj(i -> {
                    double[] offset = points[i].clone();
                    Vectors.add(-1, centre, offset, dimension);
                    return Vectors.times(Math.sqrt(weights[i]), axes.toAxes(offset));
                })
                .toArray(double[][]::new));
        List<double[]> leading = new ArrayList<>(List.of(first));
        DoubleStream.Builder sds = DoubleStream.builder();
        double sd = STRETCH * Math.sqrt((count * Vectors.dot(columns[0], columns[0]) + 0.9) / (count + 3));
        sds.add(moving ? Math.max(LEAST_MOVING_SD, sd) : sd);
        double rest = IntStream.range(1, dimension)
                .mapToDouble(j -> Vectors.dot(columns[j], columns[j]))
                .sum();
        DoubleUnaryOperator across = variance -> Math.max(
                moving ? LEAST_MOVING_SD_ACROSS : 0,
                Math.sqrt(variance * Math.pow(1.15, 1 / Math.sqrt(Math.max(1, (dimension - 1) / 2.0)))));
        for (Map.Entry<Double, double[]> axis : clearAxes(columns, rest)) {
            leading.add(axes.fromAxes(axis.getValue()));
            sds.add(across.applyAsDouble((count * axis.getKey() + 3) / (count + 3)));
            rest -= axis.getKey();
        }
        return new Component(
                centre,
                leading,
                sds.build().toArray(),
                across.applyAsDouble((count * rest + 5) / (count * (dimension - leading.size()) + 5)));
    }

    /** Keeps the part of a mean that lies along the trend and its clearly large coordinates, and shrinks the rest. */
    private double[] withoutNoise(double[] mean, Optional<Trend> trend) {
        double[] doubtful = mean.clone();
        trend.map(Trend::direction)
                .ifPresent(direction -> Vectors.add(-Vectors.dot(mean, direction), direction, doubtful, dimension));
        Arrays.setAll(doubtful, j -> doubtful[j] * doubtful[j] * count > 2 * Math.log(dimension) + 2 ? 0 : doubtful[j]);
        double[] centre = mean.clone();
        Vectors.add(
                -Math.min(1, 2 * dimension / count / (Vectors.dot(doubtful, doubtful) + 1e-300)),
                doubtful,
                centre,
                dimension);
        return centre;
    }

    /**
     * Returns the eigenvalues and eigenvectors across the first axis that stand out from the noise of a sample
     * covariance (Marchenko and Pastur 1967). Those farthest from 1 come first.
     */
    private List<Map.Entry<Double, double[]>> clearAxes(double[][] columns, double trace) {
        int size = dimension - 1;
        if (size == 0 || count < size / 4.0) {
            return List.of();
        }
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = Vectors.dot(columns[i + 1], columns[j + 1]);
                covariance[j][i] = covariance[i][j];
            }
        }
        // For a covariance this is the eigendecomposition, and it converges even where many eigenvalues are 0.
        SingularValueDecomposition eigen = new SingularValueDecomposition(MatrixUtils.createRealMatrix(covariance));
        double[] values = eigen.getSingularValues();
        double typical = (count * trace / size + 5) / (count + 5);
        double noise = Math.sqrt(size / count);
        DoublePredicate isClear = value -> dimension <= 3
                || value > 1.3 * typical * (1 + noise) * (1 + noise)
                || (noise < 0.7 && value < typical * (1 - noise) * (1 - noise) / 1.3)
                || (dimension <= Clusters.FEW_DIMENSIONS && value < 0.5 && count > 5 * dimension);
        return IntStream.range(0, size)
                .filter(k -> isClear.test(values[k]))
                .mapToObj(k -> {
                    double[] axis = new double[dimension];
                    System.arraycopy(eigen.getV().getColumn(k), 0, axis, 1, size);
                    return Map.entry(Math.max(1e-9, values[k]), axis);
                })
                .sorted(Comparator.comparingDouble(axis -> -Math.abs(Math.log(axis.getKey()))))
                .toList();
    }
}
