package org.quadrat.lib.statistics;

/** Computes the first four moments of a series in one pass, by the updates of Welford (1962) and Pébay (2008). */
public final class RunningMoments {
    private long count;
    private double mean;
    private double second;
    private double third;
    private double fourth;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public void add(double value) {
        double n = (double) ++count;
        double step = (value - mean) / n;
        double gain = (value - mean) * step * (n - 1);
        mean += step;
        fourth += gain * step * step * (n * n - 3 * n + 3) + 6 * step * step * second - 4 * step * third;
        third += gain * step * (n - 2) - 3 * step * second;
        second += gain;
        min = value < min ? value : min;
        max = value > max ? value : max;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** Returns the fourth central moment over the square of the second, which is 3 for a normal distribution. */
    public double kurtosis() {
        return (double) count * fourth / (second * second);
    }

    public long count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    /** Returns the sample variance, with the divisor count - 1. It is NaN for fewer than two values. */
    public double variance() {
        return count < 2 ? Double.NaN : second / (double) (count - 1);
    }

    /**
     * Returns the degrees of freedom of the chi-squared distribution that {@link #variance} resembles. They are fewer
     * than count - 1 where the tails are heavier than normal (Shoemaker 2003).
     */
    public double varianceDegreesOfFreedom() {
        double n = (double) count;
        double degrees = 2 * n / (kurtosis() - (n - 3) / (n - 1));
        return degrees > 0 && degrees < n - 1 ? degrees : n - 1;
    }
}
