package org.quadrat.engine.estimation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Quantile;
import org.quadrat.engine.summary.EmpiricalDistribution;
import org.quadrat.engine.summary.Figures;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.statistics.Student;
import org.quadrat.lib.statistics.WeightedValues;

/**
 * Estimates quantiles with intervals, by Woodruff's (1952) method. It finds an interval for the cdf at the estimate,
 * from the variance between groups of replicates, and maps its ends back through the quantile function. That holds for
 * small replicates too, whose own quantiles are biased.
 */
record WoodruffIntervals(double confidence, boolean independent, List<Note> notes) {
    /** With fewer runs than this beyond a quantile, the interval also holds the exact one for independent runs. */
    private static final int FEW = 30;

    Map<Double, Quantile> estimate(
            String output, EmpiricalDistribution distribution, List<Double> probabilities, double runs) {
        Map<Double, Quantile> quantiles = new LinkedHashMap<>();
        double roughness = 0;
        for (double p : probabilities) {
            WeightedValues.Bounded found = distribution.pooled().quantile(p);
            roughness = Math.max(roughness, found.most() - found.least());
            RunningMoments moments = distribution.replicateQuantiles(p);
            double beyond = runs * Math.min(p, 1 - p);
            Optional<Interval> levels = levels(distribution.pooled(), found, p, runs);
            boolean tooFew = beyond < 1 - 1e-9
                    || levels.filter(each -> each.lower() <= 0 || each.upper() > 1)
                            .isPresent();
            if (tooFew) {
                notes.add(Note.warning("there are too few runs for " + (beyond < 1 - 1e-9 ? "" : "an interval of ")
                                + "the quantile at " + Wording.number(p) + "; about "
                                + Wording.rounded(Math.max(2, 10 / beyond), 1) + " times as many would do.")
                        .about(output));
            }
            quantiles.put(
                    p,
                    new Quantile(
                            beyond < 1 - 1e-9 ? OptionalDouble.empty() : OptionalDouble.of(found.value()),
                            levels.filter(each -> !tooFew)
                                    .map(each -> new Interval(
                                            distribution
                                                    .pooled()
                                                    .quantile(each.lower())
                                                    .least(),
                                            distribution
                                                    .pooled()
                                                    .quantile(each.upper())
                                                    .most())),
                            moments.mean(),
                            Figures.known(moments.variance()),
                            new Interval(moments.min(), moments.max())));
        }
        if (roughness > 0) {
            notes.add(Note.info(
                            "there are too many runs to keep, so its quantiles come from a histogram. They are within "
                                    + Wording.rounded(roughness * 1.05, 2)
                                    + " of the exact ones, and the intervals allow for that.")
                    .about(output));
        }
        return quantiles;
    }

    /**
     * Returns the two probabilities whose quantiles are the interval's ends, or nothing if the runs give no error bar.
     */
    private Optional<Interval> levels(WeightedValues values, WeightedValues.Bounded found, double p, double runs) {
        double tail = (1 - confidence) / 2;
        double[] totals = values.totals();
        long groups = DoubleStream.of(totals).filter(weight -> weight > 0).count();
        if (groups < 2 && !independent) {
            return Optional.empty();
        }
        // Where values tie, the cdf jumps at the estimate, and either side may be the uncertain one.
        double halfWidth = groups < 2
                ? 0
                : Student.criticalValue(confidence, groups - 1.0)
                        * Math.max(
                                error(values.weightsUpTo(found.most()), totals, groups),
                                error(values.weightsUpTo(Math.nextDown(found.least())), totals, groups));
        halfWidth = Math.max(halfWidth, -Math.log(tail) / runs);
        double beyond = runs * Math.min(p, 1 - p);
        if (beyond >= FEW && groups > 1) {
            return Optional.of(new Interval(p - halfWidth, p + halfWidth));
        }
        int trials = (int) Math.min(Math.round(runs), 2_000_000_000L);
        BinomialDistribution count = BinomialDistribution.of(trials, Math.min(1, beyond / trials));
        double near = count.inverseCumulativeProbability(tail) / runs;
        double far = Math.max((count.inverseSurvivalProbability(tail) + 1) / runs, Math.min(p, 1 - p) + halfWidth);
        return Optional.of(
                p <= 0.5
                        ? new Interval(near, far)
                        : new Interval(
                                1 - far + 1 / runs,
                                near == 0 ? Double.POSITIVE_INFINITY : Math.min(1, 1 - near + 1 / runs)));
    }

    /** Returns the standard error of a ratio of two sums over groups, by the delta method. */
    private static double error(double[] parts, double[] totals, long groups) {
        double total = DoubleStream.of(totals).sum();
        double share = DoubleStream.of(parts).sum() / total;
        double squares = IntStream.range(0, parts.length)
                .mapToDouble(group -> Math.pow((parts[group] - share * totals[group]) / total, 2))
                .sum();
        return Math.sqrt(squares * (double) groups / (groups - 1.0));
    }
}
