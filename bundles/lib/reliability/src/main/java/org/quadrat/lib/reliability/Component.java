package org.quadrat.lib.reliability;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.statistics.Normal;

/** A normal distribution that has its own standard deviation along a few axes, and a common one across them. */
final class Component {
    private final double[] mean;
    private final List<double[]> leading;
    private final Axes axes;
    private final double[] sds;
    private final double commonSd;
    private final double logDeterminant;

    /**
     * Creates the distribution.
     *
     * @param leading orthonormal axes, the most important first, since stratified points are best in their first
     *     coordinates
     * @param sds one for each of those axes
     */
    Component(double[] mean, List<double[]> leading, double[] sds, double commonSd) {
        this.mean = mean;
        this.leading = leading;
        this.sds = sds;
        this.commonSd = commonSd;
        axes = new Axes(leading);
        logDeterminant = DoubleStream.of(sds).map(Math::log).sum() + (mean.length - sds.length) * Math.log(commonSd);
    }

    /** Returns the distribution about the origin that has one standard deviation in all directions. */
    static Component round(int dimension, double sd) {
        return new Component(new double[dimension], List.of(), new double[0], sd);
    }

    /**
     * Returns a twin that is wider than the standard normal distribution in every direction. A little of it in a
     * mixture keeps the weights bounded (Hesterberg 1995).
     */
    Component widened() {
        DoubleUnaryOperator wider = sd -> Math.max(1, sd) * (1 + 0.6 / Math.sqrt(mean.length));
        return new Component(mean, leading, DoubleStream.of(sds).map(wider).toArray(), wider.applyAsDouble(commonSd));
    }

    /** Returns the logarithm of the density, but for the constant that the standard normal density has too. */
    double logDensity(double[] point) {
        double across = Vectors.squaredDistance(point, mean);
        double along = 0;
        for (int k = 0; k < sds.length; k++) {
            double[] axis = leading.get(k);
            double distance = 0;
            for (int j = 0; j < point.length; j++) {
                distance += axis[j] * (point[j] - mean[j]);
            }
            across -= distance * distance;
            along += distance * distance / (sds[k] * sds[k]);
        }
        return -logDeterminant - (along + across / (commonSd * commonSd)) / 2;
    }

    /** Turns a point of the unit cube into one of this distribution, in place. */
    void transform(double[] point) {
        Normal.STANDARD.quantiles(point, 0, point.length);
        for (int j = 0; j < point.length; j++) {
            point[j] *= j < sds.length ? sds[j] : commonSd;
        }
        Vectors.add(1, mean, axes.fromAxes(point), point.length);
    }

    /** Returns the standard deviation of a distribution that {@link #round} has made, and nothing for any other. */
    OptionalDouble roundSd() {
        return leading.isEmpty() ? OptionalDouble.of(commonSd) : OptionalDouble.empty();
    }
}
