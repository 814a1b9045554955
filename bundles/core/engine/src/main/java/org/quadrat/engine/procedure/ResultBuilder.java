package org.quadrat.engine.procedure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.model.Series;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.SeriesEstimate;
import org.quadrat.api.study.Statistic;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.estimation.AnnotatedEstimate;
import org.quadrat.engine.estimation.EstimationGoals;
import org.quadrat.engine.estimation.OutputEstimates;
import org.quadrat.engine.summary.MainEffects;
import org.quadrat.engine.summary.OutputSummaries;
import org.quadrat.engine.summary.RankCorrelations;
import org.quadrat.engine.summary.RetainedRuns;
import org.quadrat.engine.summary.RunSummary;
import org.quadrat.lib.statistics.RunningMoments;

/**
 * Puts a result together from the estimates, the retained runs and everyone's notes.
 *
 * @param plan as it is to be reported
 */
record ResultBuilder(
        EvaluationSession session, EstimationGoals goals, Plan plan, DesignMatrix points, RunSummary summary) {
    /** Builds the result of a procedure that has ended for this reason. */
    Outcome build(OutputEstimates estimates, Result.Ending ending) {
        OutputSummaries summaries = summary.outputs();
        List<Note> notes = new ArrayList<>(session.notes(plan));
        summaries.failureWarning().ifPresent(notes::add);
        notes.addAll(estimates.notes());
        List<Correlation> correlations = RankCorrelations.of(points);
        notes.addAll(RankCorrelations.notes(correlations, plan.sampling().runs()));
        RetainedRuns retained = new RetainedRuns(session.problem(), points, summary);
        notes.addAll(MainEffects.notes(retained));

        List<String> names = retained.outputs();
        Map<String, Estimate> outputs = new LinkedHashMap<>();
        for (AnnotatedEstimate output : estimates.all(retained)) {
            outputs.put(names.get(outputs.size()), output.estimate());
            notes.addAll(output.notes());
        }
        Map<String, SeriesEstimate> series = new LinkedHashMap<>();
        List<Note> condensed = notes;
        for (Series each : session.problem().study().series()) {
            series.put(
                    each.name(),
                    new SeriesEstimate(
                            each,
                            each.columns().stream()
                                    .map(column -> requireNonNull(outputs.remove(column)))
                                    .toList()));
            condensed = each.condense(condensed);
        }
        Result result = new Result(
                plan.sampling(),
                goals.confidence(),
                summaries.runs() + plan.transform().pilotRuns(),
                summaries.failed(),
                session.seconds(),
                ending,
                outputs,
                correlations,
                retained,
                condensed,
                estimates.fits(),
                series);
        List<String> longTailed = IntStream.range(0, names.size())
                .filter(k ->
                        outputs.containsKey(names.get(k)) && summaries.output(k).hasLongTail())
                .mapToObj(names::get)
                .toList();
        return new Outcome(result, moments(result, names), longTailed, session.secondsPerRun());
    }

    private Map<Statistic, RunningMoments> moments(Result result, List<String> names) {
        Map<Statistic, RunningMoments> moments = new HashMap<>();
        for (int k = 0; k < names.size(); k++) {
            if (!result.outputs().containsKey(names.get(k))) {
                continue;
            }
            if (result.output(names.get(k)).equivalentRandomRuns().isPresent()) {
                moments.put(
                        Statistic.mean(names.get(k)),
                        summary.outputs().output(k).moments());
            }
            for (double p : goals.probabilities()) {
                moments.put(
                        Statistic.quantile(names.get(k), p),
                        summary.outputs().distribution(k).replicateQuantiles(p));
            }
        }
        moments.values().removeIf(each -> !(each.variance() > 0 && Double.isFinite(each.variance())));
        return moments;
    }
}
