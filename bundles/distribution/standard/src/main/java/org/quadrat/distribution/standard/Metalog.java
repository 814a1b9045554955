package org.quadrat.distribution.standard;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;

/**
 * The metalog distribution (Keelin 2016), which passes exactly through some percentiles. With L = ln(p / (1 &minus; p))
 * and c = p &minus; 1/2, its quantile function has one term for each of them: a1 + a2 L + a3 c L + a4 c + a5 c&sup2; +
 * a6 c&sup2; L and so on. With a bound, that function gives the logarithm of the distance from it, and with two their
 * logit.
 */
final class Metalog implements Distribution {
    static final Option<Double> MIN = Option.number("min", "The least value (default: none)");
    static final Option<Double> MAX = Option.number("max", "The greatest value (default: none)");

    private static final int MOST_TERMS = 12;

    /** No probability but 0 and 1 has a logit beyond this. */
    private static final double FARTHEST = 740;

    private final double min;
    private final double max;
    private final double[] coefficients;

    Metalog(Options given) {
        min = given.find(MIN).orElse(Double.NEGATIVE_INFINITY);
        max = given.find(MAX).orElse(Double.POSITIVE_INFINITY);
        List<Double> percents = given.find(DistributionFamily.PERCENTS).orElse(List.of());
        List<Double> values = given.find(DistributionFamily.PERCENTILES).orElse(List.of());
        int count = values.size();
        if (count < 2
                || count > MOST_TERMS
                || percents.stream().distinct().count() != count
                || percents.size() != count) {
            throw new InvalidInputException(
                    "metalog needs from 2 to " + MOST_TERMS + " percentiles, as in p10 = 2, p50 = 5, p90 = 14");
        }
        if (!values.stream().allMatch(value -> value > min && value < max)) {
            throw new InvalidInputException("the percentiles must lie between min and max");
        }
        DecompositionSolver solver = new LUDecomposition(
                        MatrixUtils.createRealMatrix(percents.stream()
                                .map(percent -> IntStream.range(0, count)
                                        .mapToDouble(k -> term(k, Math.log(percent / (100 - percent))))
                                        .toArray())
                                .toArray(double[][]::new)),
                        1e-13)
                .getSolver();
        coefficients = solver.isNonSingular()
                ? solver.solve(MatrixUtils.createRealVector(
                                values.stream().mapToDouble(this::unbounded).toArray()))
                        .toArray()
                : new double[count];
        if (!IntStream.rangeClosed(-2000, 2000).allMatch(i -> slope(i / 50.0) > 0)) {
            throw new InvalidInputException(
                    "no metalog passes through these percentiles, since its quantiles would fall somewhere. They are too skewed or too uneven;"
                            + " give a min or a max on their short side, or fewer percentiles");
        }
    }

    /** Returns a term, counted from 0, at the probability that has this logit. */
    private static double term(int index, double logit) {
        double centred = Math.tanh(logit / 2) / 2;
        boolean hasLogit = index == 1 || index == 2 || (index > 4 && index % 2 == 1);
        int power = index / 2;
        return Math.pow(centred, power) * (hasLogit ? logit : 1);
    }

    private double sum(double logit) {
        double sum = 0;
        for (int k = 0; k < coefficients.length; k++) {
            sum += coefficients[k] * term(k, logit);
        }
        return sum;
    }

    private double slope(double logit) {
        double step = 1e-4;
        return (centredSum(logit + step) - centredSum(logit - step)) / (2 * step);
    }

    private double centredSum(double logit) {
        return IntStream.range(1, coefficients.length)
                .mapToDouble(k -> coefficients[k] * term(k, logit))
                .sum();
    }

    private double unbounded(double x) {
        double above = Double.isFinite(min) ? Math.log(x - min) : 0;
        double below = Double.isFinite(max) ? Math.log(max - x) : 0;
        return Double.isFinite(min) || Double.isFinite(max) ? above - below : x;
    }

    private double at(double logit) {
        double sum = sum(logit);
        if (Double.isFinite(min)) {
            return min + (Double.isFinite(max) ? (max - min) / (1 + Math.exp(-sum)) : Math.exp(sum));
        }
        return Double.isFinite(max) ? max - Math.exp(-sum) : sum;
    }

    @Override
    public double quantile(double p) {
        return at(Math.log(p) - Math.log1p(-p));
    }

    @Override
    public double upperQuantile(double q) {
        return at(Math.log1p(-q) - Math.log(q));
    }

    /** Returns the logit of the cdf, by bisection. */
    private double logit(double x) {
        if (x <= min || x >= max) {
            return x <= min ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double wanted = unbounded(x);
        double low = -FARTHEST;
        double high = FARTHEST;
        for (int step = 0; step < 64; step++) {
            double middle = (low + high) / 2;
            if (sum(middle) <= wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public double cdf(double x) {
        return 1 / (1 + Math.exp(-logit(x)));
    }

    @Override
    public double survival(double x) {
        return 1 / (1 + Math.exp(logit(x)));
    }

    @Override
    public double logDensity(double x) {
        double logit = logit(x);
        if (Double.isInfinite(logit)) {
            return Double.NEGATIVE_INFINITY;
        }
        double stretch = Double.isFinite(min) || Double.isFinite(max) ? 1 / (x - min) + 1 / (max - x) : 1;
        return Math.log(stretch / slope(logit)) - Math.abs(logit) - 2 * Math.log1p(Math.exp(-Math.abs(logit)));
    }

    /** With one bound, the open tail falls as a power whose exponent is 1 over the slope there. */
    @Override
    public boolean hasVarianceWithin(double lower, double upper) {
        if (Double.isFinite(min) == Double.isFinite(max)) {
            return true;
        }
        return Double.isFinite(min)
                ? Double.isFinite(upper) || slope(100) < 0.5
                : Double.isFinite(lower) || slope(-100) < 0.5;
    }
}
