package org.quadrat.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quantile;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Statistic;
import org.quadrat.lib.statistics.Scatter;

/** One plan of one problem, from its points to its result. */
record Run(Problem problem, Plan plan, Settings settings, Plugins plugins, Optional<Recording> recording) {
    /**
     * A result, with what a comparison needs.
     *
     * @param scatters of the replicates' estimates, for those that do scatter
     */
    record Outcome(Result result, Map<Statistic, Scatter> scatters, double secondsPerRun) {}

    Outcome execute(Progress progress) {
        List<Response.Output> outputs = problem.response().outputs();
        Stopwatch watch = new Stopwatch(progress);
        Workers workers = Workers.of(settings, plugins);
        Points points = new Points(plan, problem.inputs(), workers);
        Head head = usesRegression(settings) ? Regression.head(plan, outputs.size()) : new Head(0, 0);
        Tally tally =
                new Tally(outputs.size(), plan.sampling().n(), distinct(Settings.QUANTILES), distinct(Settings.CDF));
        new Evaluation<>(
                        points,
                        problem.response().through(recording, plan.sampling(), points.inputs()),
                        skipsFailures(settings),
                        watch,
                        tally.and(head))
                .run(workers);
        if (tally.output(0).scatter().count() == 0) {
            throw new RunFailedException(
                    "every run failed, so there is nothing to estimate. The first: " + tally.firstFailure());
        }
        // Looking a run up says nothing about its labour.
        double secondsPerRun = recording.filter(Recording::hasReused).isPresent() ? Double.NaN : watch.secondsPerRun();
        List<Note> notes = notes(tally);
        Optional<Regression> regression =
                usesRegression(settings) ? Optional.of(new Regression(points, head)) : Optional.empty();
        List<Correlation> correlations = points.correlations();
        notes.addAll(Achieved.notes(correlations, plan.sampling().runs()));
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        Map<Statistic, Scatter> scatters = new HashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            String name = outputs.get(k).name();
            Estimate estimate = estimate(tally, k, regression, notes);
            estimates.put(name, estimate);
            if (estimate.equivalentRandomRuns().isPresent()) {
                scatters.put(Statistic.mean(name), tally.output(k).scatter());
            }
            for (double p : estimate.quantiles().keySet()) {
                scatters.put(Statistic.quantile(name, p), tally.shape(k).scatter(p));
            }
        }
        scatters.values().removeIf(scatter -> !(scatter.variance() > 0 && Double.isFinite(scatter.variance())));
        return new Outcome(
                new Result(
                        plan.sampling(),
                        confidence(),
                        tally.runs() + plan.space().pilotRuns(),
                        tally.failed(),
                        watch.seconds(),
                        estimates,
                        correlations,
                        notes),
                scatters,
                secondsPerRun);
    }

    static boolean skipsFailures(Settings settings) {
        return settings.find(Settings.ON_FAILURE).orElseThrow().equals("skip");
    }

    static boolean usesRegression(Settings settings) {
        return settings.find(Settings.ERROR).orElseThrow().equals("regression");
    }

    private double confidence() {
        return settings.find(Settings.CONFIDENCE).orElseThrow();
    }

    private List<Double> distinct(Option<List<Double>> setting) {
        return settings.find(setting).orElse(List.of()).stream().distinct().toList();
    }

    private Estimate estimate(Tally tally, int index, Optional<Regression> regression, List<Note> notes) {
        Response.Output output = problem.response().outputs().get(index);
        boolean independent = plan.guarantees(Guarantee.INDEPENDENT);
        Inference inference = new Inference(confidence(), independent, notes);
        Estimate mean = inference.estimate(output, tally.output(index), regression.map(fit -> fit.of(index)));
        List<Double> probabilities = distinct(Settings.QUANTILES);
        Map<Double, Quantile> quantiles = probabilities.isEmpty()
                ? Map.of()
                : new Quantiles(confidence(), independent, notes)
                        .estimate(
                                output.name(),
                                tally.shape(index),
                                probabilities,
                                tally.output(index).effectiveRuns());
        Map<Double, Estimate> cdf = new LinkedHashMap<>();
        for (double threshold : distinct(Settings.CDF)) {
            cdf.put(
                    threshold,
                    inference.estimate(
                            new Response.Output(
                                    output.name() + " <= " + Wording.number(threshold), true, output.constant()),
                            tally.atMost(index, threshold),
                            Optional.empty()));
        }
        return new Estimate(
                mean.mean(),
                mean.standardError(),
                mean.interval(),
                mean.sd(),
                mean.replicateVariance(),
                mean.replicateRange(),
                mean.equivalentRandomRuns(),
                quantiles,
                cdf);
    }

    private List<Note> notes(Tally tally) {
        List<Note> notes = new ArrayList<>(plan.notes());
        if (!plan.guarantees(Guarantee.UNBIASED)) {
            notes.add(Note.warning("The intervals do not include the bias of "
                    + plan.sampling().sampler() + "."));
        }
        notes.addAll(problem.notes());
        recording.ifPresent(store -> notes.addAll(store.report()));
        if (tally.failed() > 0) {
            notes.add(Note.warning(tally.failed() + " of " + tally.runs()
                    + " runs failed and were left out of every output. The estimates are biased unless runs fail at random, and the intervals do not include that bias. The first: "
                    + tally.firstFailure()));
        }
        if (usesRegression(settings)) {
            notes.add(
                    Note.warning(
                            "The error bars of the means are approximate: they come from an additive fit to one replicate. Nothing else has one."));
        } else if (tally.runs() - tally.failed() == 1) {
            notes.add(Note.warning("One run gives no error bar and no standard deviation."));
        } else if (tally.output(0).scatter().count() == 1 && !plan.guarantees(Guarantee.INDEPENDENT)) {
            notes.add(
                    Note.warning(
                            "There is no error bar: the runs of one replicate of "
                                    + plan.sampling().sampler().name()
                                    + " are not known to be independent, so their spread says nothing about the error. Make a design with --replicates 5 or more."));
        }
        return notes;
    }
}
