package org.quadrat.engine.estimation;

/**
 * An estimate of an output's mean, before it has an interval. The variances are NaN where the runs give no error bar.
 *
 * @param variance that of the estimate, which is the square of its standard error
 * @param replicateVariance that of one replicate's mean
 * @param degreesOfFreedom those of Student's distribution for the interval
 */
record MeanEstimate(double mean, double variance, double replicateVariance, double degreesOfFreedom) {}
