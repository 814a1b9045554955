package org.quadrat.engine.procedure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Quantile;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Statistic;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.estimation.Jump;
import org.quadrat.engine.estimation.JumpDetector;
import org.quadrat.engine.estimation.ReplicateEstimator;
import org.quadrat.engine.estimation.SteinVariance;
import org.quadrat.engine.estimation.WoodruffIntervals;
import org.quadrat.engine.execution.Stopwatch;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.store.RunCache;
import org.quadrat.engine.summary.OutputSummaries;
import org.quadrat.engine.summary.RankCorrelations;
import org.quadrat.engine.summary.RetainedRuns;
import org.quadrat.engine.summary.RunSummary;
import org.quadrat.lib.statistics.Scatter;

/** Makes the result of a plan from what was kept of its runs. */
record ResultBuilder(EvaluationSession run, Plan plan, DesignMatrix points, RunSummary harvest) {
    EvaluationSession.Outcome of(Result.Ending ending, Stopwatch watch) {
        List<ResponseFunction.Output> outputs = run.problem().response().outputs();
        OutputSummaries tally = harvest.tally();
        tally.requireSomeRun();
        // Looking a run up says nothing about its labour.
        double secondsPerRun =
                run.recording().filter(RunCache::hasReused).isPresent() ? Double.NaN : watch.secondsPerRun();
        List<Note> notes = notes(tally);
        Optional<SteinVariance> regression = EvaluationSession.usesRegression(run.settings())
                ? Optional.of(new SteinVariance(points, harvest.fitted()))
                : Optional.empty();
        List<Correlation> correlations = RankCorrelations.of(points);
        notes.addAll(RankCorrelations.notes(correlations, plan.sampling().runs()));
        RetainedRuns excerpt = new RetainedRuns(run.problem(), points, harvest);
        notes.addAll(excerpt.notes());
        JumpDetector changes = new JumpDetector(excerpt, tally);

        Map<String, Estimate> estimates = new LinkedHashMap<>();
        Map<Statistic, Scatter> scatters = new HashMap<>();
        for (int k = 0; k < outputs.size(); k++) {
            String name = outputs.get(k).name();
            Estimate estimate = estimate(k, regression, changes.in(k, name), notes);
            estimates.put(name, estimate);
            if (estimate.equivalentRandomRuns().isPresent()) {
                scatters.put(Statistic.mean(name), tally.output(k).scatter());
            }
            for (double p : estimate.quantiles().keySet()) {
                scatters.put(Statistic.quantile(name, p), tally.shape(k).scatter(p));
            }
        }
        scatters.values().removeIf(scatter -> !(scatter.variance() > 0 && Double.isFinite(scatter.variance())));
        return new EvaluationSession.Outcome(
                new Result(
                        plan.sampling(),
                        run.confidence(),
                        tally.runs() + plan.space().pilotRuns(),
                        tally.failed(),
                        watch.seconds(),
                        ending,
                        estimates,
                        correlations,
                        excerpt,
                        notes),
                scatters,
                IntStream.range(0, outputs.size())
                        .filter(k -> tally.output(k).hasLongTail())
                        .mapToObj(k -> outputs.get(k).name())
                        .toList(),
                secondsPerRun);
    }

    private Estimate estimate(int index, Optional<SteinVariance> regression, Jump.Search search, List<Note> notes) {
        OutputSummaries tally = harvest.tally();
        ResponseFunction.Output output = run.problem().response().outputs().get(index);
        boolean independent = plan.guarantees(Guarantee.INDEPENDENT);
        ReplicateEstimator inference = new ReplicateEstimator(run.confidence(), independent, notes);
        Estimate mean = inference.estimate(output, tally.output(index), regression.map(fit -> fit.of(index)), search);
        List<Double> probabilities = RunSummary.distinct(run.settings(), Settings.QUANTILES);
        Map<Double, Quantile> quantiles = probabilities.isEmpty()
                ? Map.of()
                : new WoodruffIntervals(run.confidence(), independent, notes)
                        .estimate(
                                output.name(),
                                tally.shape(index),
                                probabilities,
                                tally.output(index).effectiveRuns());
        Map<Double, Estimate> cdf = new LinkedHashMap<>();
        for (double threshold : RunSummary.distinct(run.settings(), Settings.CDF)) {
            cdf.put(
                    threshold,
                    inference.estimate(
                            new ResponseFunction.Output(
                                    output.name() + " <= " + Wording.number(threshold), true, output.constant()),
                            tally.atMost(index, threshold),
                            Optional.empty(),
                            Jump.Search.NONE));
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

    private List<Note> notes(OutputSummaries tally) {
        List<Note> notes = run.notes(plan);
        if (tally.failed() > 0) {
            notes.add(Note.warning(tally.failed() + " of " + tally.runs()
                    + " runs failed and were left out of every output. The estimates are biased unless runs fail at random, and the intervals do not include that bias. The first: "
                    + tally.firstFailure()));
        }
        if (EvaluationSession.usesRegression(run.settings())) {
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
