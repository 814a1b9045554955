package org.quadrat.engine.summary;

import java.util.List;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.problem.Problem;

/**
 * All that is kept of a plan's runs.
 *
 * @param fitted the runs for an error bar by regression, if that is asked for
 */
public record RunSummary(OutputSummaries tally, RunBuffer excerpt, RunBuffer fitted) {
    public static RunSummary of(Problem problem, Plan plan, Settings settings, int fittedRuns) {
        int outputs = problem.response().outputCount();
        long n = plan.sampling().n();
        return new RunSummary(
                new OutputSummaries(
                        outputs, n, distinct(settings, Settings.QUANTILES), distinct(settings, Settings.CDF)),
                RetainedRuns.head(n, problem.inputs().size(), outputs),
                new RunBuffer(fittedRuns == 0 ? 0 : outputs, Subsample.first(fittedRuns)));
    }

    public static List<Double> distinct(Settings settings, Option<List<Double>> setting) {
        return settings.find(setting).orElse(List.of()).stream().distinct().toList();
    }

    public Accumulator<?> collector() {
        return tally.and(excerpt).and(fitted);
    }
}
