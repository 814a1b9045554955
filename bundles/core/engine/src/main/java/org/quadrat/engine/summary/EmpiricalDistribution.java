package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.statistics.WeightedValues;

/** Keeps what the quantiles of one output need: all its values, and the moments of the replicates' own quantiles. */
public final class EmpiricalDistribution {
    /** So many values of all outputs together are kept exactly. One output gets at least {@link #KEPT_AT_LEAST}. */
    private static final int KEPT = 1 << 21;

    private static final int KEPT_AT_LEAST = 1 << 8;

    private final List<Double> probabilities;
    private final long n;
    private final int capacity;
    private final WeightedValues pooled;
    private final List<RunningMoments> moments;
    private WeightedValues open;
    private long runs;

    /** One output of a chunk, with the quantiles of the whole replicates in it. */
    public static final class Part {
        private final double[] values;
        private final double[] weights;
        private final List<double[]> quantiles = new ArrayList<>();

        private Part(double[] values, double[] weights) {
            this.values = values;
            this.weights = weights;
        }
    }

    EmpiricalDistribution(List<Double> probabilities, long n, int outputs) {
        this.probabilities = probabilities;
        this.n = n;
        capacity = Math.max(KEPT_AT_LEAST, KEPT / outputs);
        pooled = new WeightedValues(capacity);
        open = new WeightedValues(capacity);
        moments =
                Stream.generate(RunningMoments::new).limit(probabilities.size()).toList();
    }

    /**
     * Computes the quantiles of the whole replicates in a chunk. Any thread may call this. The result keeps the arrays.
     */
    public Part summarise(double[] values, double[] weights) {
        Part part = new Part(values, weights);
        for (int from = 0; from + n <= values.length; from += (int) n) {
            WeightedValues replicate = new WeightedValues((int) n);
            replicate.add(values, weights, from, from + (int) n, 0);
            part.quantiles.add(quantiles(replicate));
        }
        return part;
    }

    private double[] quantiles(WeightedValues replicate) {
        double[] quantiles = new double[replicate.isEmpty() ? 0 : probabilities.size()];
        Arrays.setAll(quantiles, i -> replicate.quantile(probabilities.get(i)).value());
        return quantiles;
    }

    public void add(Part part) {
        int length = (int) Math.min(n, part.values.length);
        for (int from = 0; from < part.values.length; from += length) {
            pooled.add(part.values, part.weights, from, from + length, (int) (runs / n % WeightedValues.GROUPS));
            runs += length;
        }
        part.quantiles.forEach(this::count);
        if (length < n) {
            open.add(part.values, part.weights, 0, length, 0);
            if (runs % n == 0) {
                count(quantiles(open));
                open = new WeightedValues(capacity);
            }
        }
    }

    private void count(double[] quantiles) {
        for (int i = 0; i < quantiles.length; i++) {
            moments.get(i).add(quantiles[i]);
        }
    }

    public WeightedValues pooled() {
        return pooled;
    }

    /** Returns the moments of the replicates' quantiles at one of the probabilities. */
    public RunningMoments replicateQuantiles(double probability) {
        return moments.get(probabilities.indexOf(probability));
    }
}
