package org.quadrat.engine.summary;

/**
 * One output over some runs of one replicate. The mean is {@code origin + offset}, left unadded, so that values like
 * 1e9 &plusmn; 1e-3 keep the digits in which they differ.
 *
 * @param heaviest the greatest single weight
 * @param origin one of the values
 * @param squares the weighted sum of squared distances from the mean
 */
public record WeightedMoments(double weight, double heaviest, double origin, double offset, double squares) {
    static final WeightedMoments NONE = new WeightedMoments(0, 0, 0, 0, 0);

    /** Of values that have the weight 1 each. */
    static WeightedMoments of(double[] values, int from, int to) {
        double origin = values[from];
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] - origin;
        }
        double offset = sum / (to - from);
        double squares = 0;
        for (int i = from; i < to; i++) {
            double distance = values[i] - origin - offset;
            squares += distance * distance;
        }
        return new WeightedMoments(to - from, 1, origin, offset, squares);
    }

    /** Of those values whose weight is not 0. */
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
        for (int i = from; i < to; i++) {
            if (weights[i] > 0) {
                weight += weights[i];
                sum += weights[i] * (values[i] - origin);
            }
        }
        double offset = sum / weight;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double distance = weights[i] > 0 ? values[i] - origin - offset : 0;
            squares += weights[i] * distance * distance;
        }
        return new WeightedMoments(weight, weights[heaviest], origin, offset, squares);
    }

    /** The update of Chan, Golub and LeVeque (1979). */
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
                squares + next.squares + distance * distance * weight * share);
    }
}
