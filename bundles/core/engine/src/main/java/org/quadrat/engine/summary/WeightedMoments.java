package org.quadrat.engine.summary;

/**
 * The weighted mean, sum of squares and range of one output over some runs of one replicate.
 *
 * <p>The mean is {@code origin + offset}. The two are left unadded, so that values like 1e9 &plusmn; 1e-3 keep the
 * digits in which they differ.
 *
 * @param weight the sum of the runs' weights
 * @param heaviest the greatest single weight
 * @param origin one of the values
 * @param squares the weighted sum of squared distances from the mean
 * @param nonzero how many of the values are not 0
 */
public record WeightedMoments(
        double weight,
        double heaviest,
        double origin,
        double offset,
        double squares,
        double min,
        double max,
        long nonzero) {
    static final WeightedMoments NONE =
            new WeightedMoments(0, 0, 0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

    /** Computes the moments of values that have the weight 1 each, in two passes. */
    static WeightedMoments of(double[] values, int from, int to) {
        double origin = values[from];
        double sum = 0;
        double min = origin;
        double max = origin;
        int nonzero = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] - origin;
            min = values[i] < min ? values[i] : min;
            max = values[i] > max ? values[i] : max;
            nonzero += values[i] == 0 ? 0 : 1;
        }
        double offset = sum / (to - from);
        double squares = 0;
        for (int i = from; i < to; i++) {
            double distance = values[i] - origin - offset;
            squares += distance * distance;
        }
        return new WeightedMoments(to - from, 1, origin, offset, squares, min, max, nonzero);
    }

    /** Computes the moments of those values whose weight is not 0. The others may be NaN. */
    static WeightedMoments of(double[] values, double[] weights, int from, int to) {
        int heaviest = from;
        for (int i = from; i < to; i++) {
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        if (weights[heaviest] == 0) {
            return NONE;
        }
        double origin = values[heaviest];
        double weight = 0;
        double sum = 0;
        double min = NONE.min;
        double max = NONE.max;
        int nonzero = 0;
        for (int i = from; i < to; i++) {
            if (weights[i] > 0) {
                weight += weights[i];
                sum += weights[i] * (values[i] - origin);
                min = values[i] < min ? values[i] : min;
                max = values[i] > max ? values[i] : max;
                nonzero += values[i] == 0 ? 0 : 1;
            }
        }
        double offset = sum / weight;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double distance = weights[i] > 0 ? values[i] - origin - offset : 0;
            squares += weights[i] * distance * distance;
        }
        return new WeightedMoments(weight, weights[heaviest], origin, offset, squares, min, max, nonzero);
    }

    /** Combines these runs with the next, by the pairwise update of Chan, Golub and LeVeque (1979). */
    WeightedMoments merge(WeightedMoments next) {
        if (weight == 0 || next.weight == 0) {
            return weight == 0 ? next : this;
        }
        double share = next.weight / (weight + next.weight);
        double distance = (next.origin - origin) + (next.offset - offset);
        return new WeightedMoments(
                weight + next.weight,
                Math.max(heaviest, next.heaviest),
                origin,
                offset + distance * share,
                squares + next.squares + distance * distance * weight * share,
                Math.min(min, next.min),
                Math.max(max, next.max),
                nonzero + next.nonzero);
    }
}
