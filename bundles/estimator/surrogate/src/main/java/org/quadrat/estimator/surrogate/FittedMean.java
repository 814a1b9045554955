package org.quadrat.estimator.surrogate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.surrogate.Fit;
import org.quadrat.lib.statistics.Blocks;

/**
 * The mean of a fit over the inputs' distribution, on the output's own scale.
 *
 * <p>For independent inputs that mean is a weighted sum &Sigma; w<sub>i</sub> y<sub>i</sub> of the runs. To leave out
 * run i changes it by w<sub>i</sub> e<sub>i</sub>, where e<sub>i</sub> is the leave-one-out error. So the jackknife's
 * variance is &Sigma; (w<sub>i</sub> e<sub>i</sub>)&sup2;. For dependent inputs, and for a fit that is not linear in
 * the runs, the fit is averaged over a large sample.
 */
record FittedMean(double value, double variance, double degreesOfFreedom) {
    /**
     * A fit's errors can be nothing but rounding. This share of the output's standard deviation is always allowed for.
     */
    private static final double LEAST_ERROR = 1e-10;

    static FittedMean of(OutputFit fit, Ensemble ensemble) {
        FittedMean mean = weights(fit, fit.variant, fit.fit)
                .map(weights -> exact(fit, weights))
                .orElseGet(() -> sampled(fit, ensemble))
                .correctedBy(fit.laterErrors, fit.observed.length);
        double floor = fit.spread
                        * (LEAST_ERROR
                                + fit.scales.all().stream()
                                        .mapToDouble(InputScale::quadratureError)
                                        .sum())
                + 2 * Math.ulp(fit.centre);
        // The fit's form was chosen on all the runs, with about two parameters for each input, so its errors are too
        // hopeful.
        double optimism = 1 + 2 * (fit.data.dimension() + 1.0) / fit.data.runs();
        return new FittedMean(
                fit.value(mean.value),
                fit.spread * fit.spread * optimism * mean.variance + floor * floor,
                mean.degreesOfFreedom);
    }

    private static Optional<double[]> weights(OutputFit output, Candidates.Variant variant, Fit fit) {
        return output.scales.areIndependent() ? variant.blame().call(fit::meanWeights) : Optional.empty();
    }

    private static FittedMean exact(OutputFit fit, double[] weights) {
        double[] values = fit.data.values();
        double[] squares = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow(weights[i] * fit.errors[i], 2))
                .toArray();
        double variance = DoubleStream.of(squares).sum();
        // A sum that a few runs dominate is itself uncertain. Satterthwaite's (1946) degrees of freedom allow for that.
        double degrees = 3
                / DoubleStream.of(squares)
                        .map(square -> Math.pow(square / variance, 2))
                        .sum();
        return new FittedMean(
                IntStream.range(0, values.length)
                        .mapToDouble(i -> weights[i] * values[i])
                        .sum(),
                variance,
                degrees < values.length - 1 ? degrees : values.length - 1);
    }

    /**
     * Only the fit's difference from another fit, whose mean is exact, needs to be sampled. That is far smaller than
     * the fit.
     */
    private static FittedMean sampled(OutputFit fit, Ensemble ensemble) {
        double[][] predictions = ensemble.atSample();
        double[] rest = predictions[0].clone();
        double known = 0;
        Optional<double[]> weights = fit.control.flatMap(control -> weights(fit, control.variant(), control.fit()));
        if (weights.isPresent()) {
            double[] control = ensemble.atSample(fit.control.orElseThrow());
            Arrays.setAll(rest, i -> rest[i] - control[i]);
            known = exact(fit, weights.get()).value;
        }
        IntToDoubleFunction mean =
                member -> DoubleStream.of(predictions[member]).average().orElseThrow();
        return new FittedMean(
                known + DoubleStream.of(rest).average().orElseThrow(),
                Ensemble.variance(mean) + Blocks.of(rest.length).varianceOfMean(i -> rest[i]),
                Ensemble.REPLICATES - 1.0);
    }

    /**
     * The runs that were not fitted measure the fit's bias. They correct it in proportion to their share of all runs.
     */
    private FittedMean correctedBy(double[] errors, int allRuns) {
        if (errors.length == 0) {
            return this;
        }
        double share = (double) errors.length / allRuns;
        Blocks blocks = Blocks.of(errors.length);
        return new FittedMean(
                value + share * DoubleStream.of(errors).average().orElseThrow(),
                Math.pow(1 - share, 2) * variance + share * share * blocks.varianceOfMean(i -> errors[i]),
                Math.min(degreesOfFreedom, blocks.count() - 1.0));
    }
}
