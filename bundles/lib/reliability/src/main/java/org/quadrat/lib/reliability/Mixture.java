package org.quadrat.lib.reliability;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.statistics.Normal;

/** A mixture of normal distributions, from which importance sampling draws its points. Immutable. */
public final class Mixture {
    /**
     * One component with its share.
     *
     * @param branch the branch that it explores, or {@link #NO_BRANCH}
     */
    record Part(double share, Component component, int branch) {
        static final int NO_BRANCH = -1;

        Part times(double factor) {
            return new Part(share * factor, component, branch);
        }
    }

    private final List<Part> parts;
    private final double[] shares;
    private final double[] logShares;

    /** Creates a mixture whose shares are in proportion to those of the parts. */
    Mixture(List<Part> parts) {
        this.parts = parts.stream().filter(part -> part.share() > 0).toList();
        shares = Weights.normalised(this.parts.stream().mapToDouble(Part::share).toArray());
        logShares = DoubleStream.of(shares).map(Math::log).toArray();
    }

    /** Returns the logarithm of a point's weight, which is the standard normal density over that of the mixture. */
    public double logWeight(double[] point) {
        double[] logs = new double[shares.length];
        for (int k = 0; k < logs.length; k++) {
            logs[k] = logShares[k] + parts.get(k).component().logDensity(point);
        }
        return -Vectors.dot(point, point) / 2 - Weights.logOfSum(logs);
    }

    /**
     * Turns a point of the unit cube into one of the mixture, in place, and returns the part that it is from. The first
     * coordinate picks the part, and what is left of it is used again, so stratified points stay stratified.
     */
    Part transform(double[] point) {
        int k = 0;
        while (k < shares.length - 1 && point[0] >= shares[k]) {
            point[0] -= shares[k++];
        }
        point[0] = Normal.inside(point[0] / shares[k]);
        parts.get(k).component().transform(point);
        return parts.get(k);
    }

    /** Turns points of the unit cube into points of the mixture, in place, and returns them. */
    public double[][] transform(double[][] points) {
        for (double[] point : points) {
            transform(point);
        }
        return points;
    }

    /** Returns the shares of the components that are round and lie about the origin, by their standard deviations. */
    Map<Double, Double> roundShares() {
        Map<Double, Double> round = new TreeMap<>();
        IntStream.range(0, shares.length)
                .forEach(k ->
                        parts.get(k).component().roundSd().ifPresent(sd -> round.merge(sd, shares[k], Double::sum)));
        return round;
    }
}
