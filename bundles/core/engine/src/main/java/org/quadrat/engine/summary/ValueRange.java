package org.quadrat.engine.summary;

import org.quadrat.engine.execution.Chunk;

/**
 * The range of an output's values.
 *
 * @param nonzero how many are not 0
 */
public record ValueRange(double min, double max, long nonzero) {
    static final ValueRange NONE = new ValueRange(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

    /** Of some rows of one output of a chunk, without the runs that have no weight. */
    static ValueRange of(Chunk chunk, double[] values, int from, int to) {
        double min = NONE.min;
        double max = NONE.max;
        int nonzero = 0;
        for (int i = from; i < to; i++) {
            if (!chunk.weighted || chunk.weights[i] > 0) {
                min = values[i] < min ? values[i] : min;
                max = values[i] > max ? values[i] : max;
                nonzero += values[i] == 0 ? 0 : 1;
            }
        }
        return new ValueRange(min, max, nonzero);
    }

    ValueRange merge(ValueRange other) {
        return new ValueRange(Math.min(min, other.min), Math.max(max, other.max), nonzero + other.nonzero);
    }

    public double range() {
        return max - min;
    }
}
