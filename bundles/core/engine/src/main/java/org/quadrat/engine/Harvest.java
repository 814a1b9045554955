package org.quadrat.engine;

import java.util.List;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.study.Settings;

/**
 * All that is kept of a plan's runs.
 *
 * @param fitted the runs for an error bar by regression, if that is asked for
 */
record Harvest(Tally tally, Head excerpt, Head fitted) {
    static Harvest of(Problem problem, Plan plan, Settings settings, int fittedRuns) {
        int outputs = problem.response().outputCount();
        long n = plan.sampling().n();
        return new Harvest(
                new Tally(outputs, n, distinct(settings, Settings.QUANTILES), distinct(settings, Settings.CDF)),
                KeptRuns.head(n, problem.inputs().size(), outputs),
                new Head(fittedRuns == 0 ? 0 : outputs, Picks.first(fittedRuns)));
    }

    static List<Double> distinct(Settings settings, Option<List<Double>> setting) {
        return settings.find(setting).orElse(List.of()).stream().distinct().toList();
    }

    Collector<?> collector() {
        return tally.and(excerpt).and(fitted);
    }
}
