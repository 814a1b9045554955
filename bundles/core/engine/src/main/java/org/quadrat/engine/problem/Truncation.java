package org.quadrat.engine.problem;

import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.sampler.JointLaw;

/**
 * Restricts a distribution F to the range from a to b, both included. The quantile at u is that of F at F(a) + u (F(b)
 * &minus; F(a)). No point is rejected, so a stratified design stays stratified. In the upper half the probabilities are
 * counted from above, where the cdf would run out of digits.
 */
final class Truncation {
    /** A range must hold this share of the probability up to its far end, so that six digits of a coordinate remain. */
    private static final double THINNEST = 1e-10;

    private final Distribution distribution;
    private final double lower;
    private final double upper;
    private final boolean fromAbove;
    private final double start;
    private final double end;

    Truncation(Distribution distribution, double lower, double upper) {
        String range = "[" + Wording.number(lower) + ", " + Wording.number(upper) + "]";
        if (!(lower <= upper)) {
            throw new InvalidInputException("truncate must have its lower bound first, but is " + range);
        }
        this.distribution = distribution;
        this.lower = lower;
        this.upper = upper;
        double below = Double.isInfinite(lower) ? 0 : distribution.cdf(Math.nextDown(lower));
        fromAbove = below > 0.5;
        if (fromAbove) {
            start = Double.isInfinite(upper) ? 0 : distribution.survival(upper);
            end = distribution.survival(Math.nextDown(lower));
        } else {
            start = below;
            end = Double.isInfinite(upper) ? 1 : distribution.cdf(upper);
        }
        if (!(end - start > THINNEST * end && end > 1e-290)) {
            throw new InvalidInputException("truncate = " + range
                    + " leaves no probability, or too little to compute with; widen it, or check the parameters");
        }
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    double cdf(double x) {
        return clamp((fromAbove ? end - distribution.survival(x) : distribution.cdf(x) - start) / (end - start), 0, 1);
    }

    /**
     * Turns probabilities into quantiles, in place.
     *
     * @param lowerHalf the quantile function of the whole distribution, in the form that suits the caller
     */
    void quantiles(double[] values, int from, int to, JointLaw.Margin lowerHalf) {
        // Strictly inside, so that a discrete distribution never gives the value beside the range.
        double least = Math.nextUp(start);
        double most = Math.nextDown(end);
        for (int i = from; i < to; i++) {
            values[i] = clamp(start + (end - start) * (fromAbove ? 1 - values[i] : values[i]), least, most);
        }
        if (fromAbove) {
            for (int i = from; i < to; i++) {
                values[i] = distribution.upperQuantile(values[i]);
            }
        } else {
            lowerHalf.quantiles(values, from, to);
        }
        for (int i = from; i < to; i++) {
            values[i] = clamp(values[i], lower, upper);
        }
    }

    private static double clamp(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }
}
