package org.quadrat.integrand.weibullshape;

/**
 * Solves the likelihood equation in a form that cannot overflow. With t the logarithms of the values over the greatest,
 * scaled to the mean -1, it reads 1 + &Sigma;t e<sup>bt</sup> / &Sigma;e<sup>bt</sup> = 1/b. The left side rises and
 * the right falls, so there is one root, and it is above 1.
 */
final class Likelihood {
    /** Halley's method triples the digits, so a step this small leaves only rounding. */
    private static final double LAST_STEP = 1e-5;

    private Likelihood() {}

    /** NaN if there is no estimate. It overwrites the sample. */
    static double shape(double[] sample) {
        double greatest = 0;
        for (double value : sample) {
            greatest = Math.max(greatest, value);
        }
        double spread = 0;
        for (int i = 0; i < sample.length; i++) {
            sample[i] = logRatio(sample[i], greatest);
            spread -= sample[i] / sample.length;
        }
        if (!(spread > 0 && spread < Double.POSITIVE_INFINITY)) {
            return Double.NaN;
        }
        double squares = 0;
        for (int i = 0; i < sample.length; i++) {
            sample[i] /= spread;
            squares += (sample[i] + 1) * (sample[i] + 1);
        }
        // The logarithm of a Weibull variable has the standard deviation pi / (shape sqrt 6).
        return root(sample, Math.max(1.1, Math.PI / Math.sqrt(6 * squares / sample.length))) / spread;
    }

    private static double logRatio(double value, double greatest) {
        double ratio = value / greatest;
        if (ratio > 0.999) {
            return ratio == 1 ? 0 : Math.log1p((value - greatest) / greatest);
        }
        return ratio > Double.MIN_NORMAL ? Math.log(ratio) : Math.log(value) - Math.log(greatest);
    }

    private static double root(double[] t, double guess) {
        double low = 1;
        double high = Double.POSITIVE_INFINITY;
        double b = guess;
        while (high - low > 1e-15 * low) {
            double total = 0;
            double first = 0;
            double second = 0;
            double third = 0;
            for (double each : t) {
                double weight = Math.exp(b * each);
                total += weight;
                first += weight * each;
                second += weight * each * each;
                third += weight * each * each * each;
            }
            double mean = first / total;
            double variance = second / total - mean * mean;
            double inverse = 1 / b;
            double excess = 1 + mean - inverse;
            double slope = variance + inverse * inverse;
            double bend = third / total - mean * (3 * variance + mean * mean) - 2 * inverse * inverse * inverse;
            double step = excess / (slope - excess * bend / (2 * slope));
            if (Math.abs(step) < LAST_STEP * b && Math.abs(excess) < LAST_STEP * b * slope) {
                return b - step;
            }
            if (excess < 0) {
                low = b;
            } else {
                high = b;
            }
            b = b - step > low && b - step < high ? b - step : Math.min(2 * b, (low + high) / 2);
        }
        return b;
    }
}
