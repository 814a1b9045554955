package org.quadrat.engine.estimation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Interval;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.summary.Figures;
import org.quadrat.engine.summary.ReplicateMeans;
import org.quadrat.lib.statistics.Student;

/** Turns an output's sums into its estimate, and says where the usual interval would mislead. */
public final class ReplicateEstimator {
    /** With fewer hits than this, an event's mean is too skewed for Student's interval alone. */
    public static final int FEW = 30;

    /** Squares of spreads beyond this, or below its inverse, leave the range of doubles. */
    private static final double WIDEST = 1e140;

    private final double confidence;
    private final boolean independent;
    private final List<Note> notes;

    /**
     * Adds what it has to say to {@code notes}.
     *
     * @param independent whether single runs are independent, and not only replicates
     */
    public ReplicateEstimator(double confidence, boolean independent, List<Note> notes) {
        this.confidence = confidence;
        this.independent = independent;
        this.notes = notes;
    }

    /** {@code fitted} takes the place of the scatter of replicates, where there is only one. */
    public Estimate estimate(
            ResponseFunction.Output output,
            ReplicateMeans data,
            Optional<SteinVariance.Fitted> fitted,
            Jump.Search search) {
        double mean = data.mean();
        double range = data.extent().range();
        if (!Double.isFinite(mean)) {
            throw new RunFailedException(
                    "the sum of output " + Wording.quote(output.name()) + " is beyond 1.8e308; scale it down");
        }
        if (output.constant()) {
            return estimate(data, 0, Optional.of(new Interval(mean, mean)), 0, 0);
        }
        if (range > WIDEST || (range > 0 && range < 1 / WIDEST)) {
            warn(
                    output,
                    "its values spread over " + Wording.rounded(range, 2)
                            + ", which cannot be squared; scale it to get an error bar.");
            return estimate(data, Double.NaN, Optional.empty(), Double.NaN, Double.NaN);
        }
        double runs = data.effectiveRuns();
        double replicates = (double) data.scatter().count();
        boolean byRuns = independent && replicates == 1;
        double between = byRuns
                ? data.within() / (runs - 1)
                : fitted.map(SteinVariance.Fitted::variance)
                        .orElse(data.scatter().variance());
        // Within a replicate the spread falls short of the output's variance by just the variance of that replicate's
        // mean.
        double variance = Double.isNaN(between) && runs > 1 ? data.within() : data.within() + between;
        if (Double.isNaN(between)) {
            return estimate(data, Double.NaN, Optional.empty(), variance, Double.NaN);
        }
        if (range == 0) {
            return estimate(data, Double.NaN, unvaried(output, mean, runs), variance, between);
        }
        double error = Math.sqrt(between / replicates);
        double reach = Student.reach(
                        confidence, fitted.map(SteinVariance.Fitted::freedom).orElse((byRuns ? runs : replicates) - 1))
                * error;
        Interval usual = interval(output, data, error, reach);
        double least = reach / unseenShare(data);
        Optional<Jump> abrupt = independent || least >= range || agree(data, error) || isEvent(output, data)
                ? Optional.empty()
                : search.beyond(least);
        abrupt.ifPresent(found -> notes.add(found.note().about(output.name())));
        double hidden = reach * abrupt.map(Jump::factor).orElse(0.0);
        return estimate(
                data,
                error,
                Optional.of(
                        new Interval(Math.min(usual.lower(), mean - hidden), Math.max(usual.upper(), mean + hidden))),
                variance,
                between,
                abrupt.filter(Jump::castsDoubt).isEmpty());
    }

    /** What changes this share of the runs is missed by all of them with the chance {@link #tail}. */
    private double unseenShare(ReplicateMeans data) {
        return -Math.log(tail()) / data.effectiveRuns();
    }

    private static boolean agree(ReplicateMeans data, double error) {
        return error <= 1e-15 * data.extent().range();
    }

    private static Estimate estimate(
            ReplicateMeans data, double error, Optional<Interval> interval, double variance, double between) {
        return estimate(data, error, interval, variance, between, true);
    }

    private static Estimate estimate(
            ReplicateMeans data,
            double error,
            Optional<Interval> interval,
            double variance,
            double between,
            boolean trusted) {
        // An error at the level of rounding would make the saving look astronomical.
        double equivalent = trusted && error > 1e-15 * Math.sqrt(variance) ? variance / (error * error) : Double.NaN;
        return new Estimate(
                data.mean(),
                Figures.known(error),
                interval,
                Figures.known(Math.sqrt(variance)),
                Figures.known(between),
                data.range(),
                Figures.known(equivalent),
                Map.of(),
                Map.of());
    }

    private Optional<Interval> unvaried(ResponseFunction.Output output, double value, double runs) {
        double unseen = -Math.expm1(Math.log(tail()) / runs);
        String finding = "every run gave " + Wording.number(value) + ", so there is no standard error. ";
        if (output.event()) {
            warn(output, finding + "The interval is the exact binomial one for as many independent runs.");
            return Optional.of(value == 0 ? new Interval(0, unseen) : new Interval(1 - unseen, 1));
        }
        warn(
                output,
                finding + "Other values may still have a chance of up to " + Wording.rounded(unseen, 2)
                        + ", and their size is unknown, so there is no interval.");
        return Optional.empty();
    }

    private Interval interval(ResponseFunction.Output output, ReplicateMeans data, double error, double studentReach) {
        double mean = data.mean();
        double runs = data.effectiveRuns();
        double unseen = data.extent().range() * unseenShare(data);
        boolean agree = agree(data, error);
        if (agree) {
            warn(
                    output,
                    "all replicates gave the same mean, so they show no error. The interval allows for a run that they all missed.");
        }
        if (!isEvent(output, data)) {
            if (data.extent().nonzero() < FEW
                    && runs >= 4.0 * (double) data.extent().nonzero()) {
                warn(
                        output,
                        "it was other than 0 in only "
                                + Wording.count(data.extent().nonzero(), "run")
                                + ", so the interval may be too short; use more runs.");
            }
            // The mean itself is rounded, which matters once the error is below its last bit.
            double reach = Math.max(agree ? unseen : studentReach, Math.ulp(mean));
            double further = agree ? 0 : error * data.allowance(studentReach / error);
            if (further != 0) {
                notes.add(Note.info("its error follows the " + (further > 0 ? "greatest" : "least")
                                + " run of each replicate, so its interval is widened on that side.")
                        .about(output.name()));
            }
            return new Interval(mean - reach + Math.min(0, further), mean + reach + Math.max(0, further));
        }
        double reach = Math.max(studentReach, unseen);
        double lower = mean - reach;
        double upper = mean + reach;
        double hits = mean * runs;
        if (Math.min(hits, runs - hits) < FEW && hits > 0 && hits < runs) {
            lower = Math.min(lower, BetaDistribution.of(hits, runs - hits + 1).inverseCumulativeProbability(tail()));
            upper = Math.max(upper, BetaDistribution.of(hits + 1, runs - hits).inverseSurvivalProbability(tail()));
            notes.add(Note.info(
                            "few runs fell on one side of this event, so its interval is widened to the exact binomial one.")
                    .about(output.name()));
        }
        return new Interval(Math.max(0, lower), Math.min(1, upper));
    }

    /** Values from 0 to 1 reach the variance mean (1 - mean) only if all are 0 or 1. */
    private static boolean isEvent(ResponseFunction.Output output, ReplicateMeans data) {
        double replicates = (double) data.scatter().count();
        double spread =
                data.within() + (replicates > 1 ? data.scatter().variance() * (replicates - 1) / replicates : 0);
        return output.event()
                || (data.extent().min() == 0
                        && data.extent().max() == 1
                        && spread > data.mean() * (1 - data.mean()) * (1 - 1e-9)
                        && data.extent().nonzero() >= FEW);
    }

    private double tail() {
        return (1 - confidence) / 2;
    }

    private void warn(ResponseFunction.Output output, String text) {
        notes.add(Note.warning(text).about(output.name()));
    }
}
