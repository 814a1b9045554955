package org.quadrat.lib.reliability;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.quadrat.lib.approximation.Vectors;

/** Arithmetic on the weights of importance sampling. */
public final class Weights {
    private static final double[] POWERS = {1, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1};

    private Weights() {}

    /**
     * Returns how many points of equal weight would be as informative: (&Sigma; w)&sup2; / &Sigma; w&sup2; (Kish 1965).
     */
    public static double effectiveCount(double[] weights) {
        double[] shares = normalised(weights);
        return 1 / Vectors.dot(shares, shares);
    }

    /** Returns the weights divided by their sum. */
    public static double[] normalised(double[] weights) {
        double sum = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> weight / sum).toArray();
    }

    /**
     * Returns weights that sum to 1, raised to a power that makes {@code count} of the points effective, or half of
     * them. A fit to very unequal weights would rest on one or two points.
     */
    public static double[] flattened(double[] logWeights, double count) {
        double greatest = DoubleStream.of(logWeights).max().orElseThrow();
        for (double power : POWERS) {
            double[] weights = DoubleStream.of(logWeights)
                    .map(each -> Math.exp(power * (each - greatest)))
                    .toArray();
            if (effectiveCount(weights) >= Math.min(count, logWeights.length / 2.0)) {
                return normalised(weights);
            }
        }
        return normalised(Vectors.ones(logWeights.length));
    }

    /** Returns the logarithm of the sum of the exponentials of some terms, without overflow. */
    static double logOfSum(double... logs) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            greatest = log > greatest ? log : greatest;
        }
        double sum = 0;
        for (double log : logs) {
            sum += log - greatest > -40 ? Math.exp(log - greatest) : 0;
        }
        return greatest + Math.log(sum);
    }

    /**
     * Returns the places of some values, from that of the least to that of the greatest. Equal ones keep their order.
     */
    public static int[] order(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] order = new int[values.length];
        int[] taken = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int low = 0;
            for (int high = sorted.length; low < high; ) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] < values[i]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            order[low + taken[low]++] = i;
        }
        return order;
    }
}
