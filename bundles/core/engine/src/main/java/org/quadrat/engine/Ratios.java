package org.quadrat.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.FDistribution;
import org.quadrat.api.Note;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sampling;
import org.quadrat.lib.statistics.Scatter;

/** Sets the variances of several runs against those of the first. */
final class Ratios {
    private static final int ENOUGH_REPLICATES = 100;

    private Ratios() {}

    static Comparison compare(List<Run.Outcome> outcomes) {
        Run.Outcome first = outcomes.get(0);
        List<String> names = List.copyOf(first.result().outputs().keySet());
        List<Comparison.Entry> entries = new ArrayList<>();
        for (Run.Outcome outcome : outcomes) {
            Map<String, Comparison.Ratio> ratios = new HashMap<>();
            for (int k = 0; k < names.size(); k++) {
                String name = names.get(k);
                double ratio = variancePerRun(first.result(), name) / variancePerRun(outcome.result(), name);
                Scatter above = first.tally().output(k).scatter();
                Scatter below = outcome.tally().output(k).scatter();
                if (ratio > 0 && above.count() > 1 && below.count() > 1) {
                    ratios.put(
                            name,
                            new Comparison.Ratio(
                                    ratio,
                                    entries.isEmpty()
                                            ? new Interval(1, 1)
                                            : interval(
                                                    ratio,
                                                    above,
                                                    below,
                                                    first.result().confidence())));
                }
            }
            entries.add(new Comparison.Entry(outcome.result(), ratios));
        }
        return new Comparison(entries, notes(entries));
    }

    /** NaN where the replicates show no error. */
    private static double variancePerRun(Result result, String output) {
        Estimate estimate = result.output(output);
        return estimate.equivalentRandomRuns().isEmpty()
                ? Double.NaN
                : estimate.replicateVariance().orElse(Double.NaN)
                        * (double) result.sampling().n();
    }

    private static Interval interval(double ratio, Scatter above, Scatter below, double confidence) {
        FDistribution law = FDistribution.of(above.varianceFreedom(), below.varianceFreedom());
        double tail = (1 - confidence) / 2;
        return new Interval(
                ratio / law.inverseSurvivalProbability(tail), ratio / law.inverseCumulativeProbability(tail));
    }

    private static List<Note> notes(List<Comparison.Entry> entries) {
        Sampling first = entries.get(0).result().sampling();
        List<Note> notes = new ArrayList<>();
        notes.add(
                Note.info("The variance, min and max are those of one replicate's estimate. A ratio is the variance of "
                        + first.sampler() + " divided by the row's: above 1, the row's sampler is better."));
        if (entries.stream().anyMatch(entry -> entry.result().sampling().n() != first.n())) {
            notes.add(
                    Note.warning(
                            "These samplers have different sizes, so the ratios compare variance times n. Give --n for a size that all can make."));
        }
        if (entries.stream()
                .anyMatch(entry ->
                        entry.ratios().size() < entry.result().outputs().size())) {
            notes.add(Note.info("There is no ratio where a variance is 0 or unknown."));
        }
        if (first.replicates() < ENOUGH_REPLICATES) {
            notes.add(Note.info("Variances from " + first.replicates()
                    + " replicates are rough; --replicates 1000 gives each to about 5%."));
        }
        return notes;
    }
}
