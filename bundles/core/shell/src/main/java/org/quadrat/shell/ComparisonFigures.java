package org.quadrat.shell;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Figure;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Statistic;
import org.quadrat.lib.charts.Bars;
import org.quadrat.lib.charts.Densities;

/** The figures of a comparison. */
final class ComparisonFigures {
    private ComparisonFigures() {}

    static List<Figure> of(Comparison comparison) {
        Result first = comparison.entries().get(0).result();
        String caption = "Each sampler's estimates, one for each of up to "
                + first.excerpt()
                        .replicateMeans(first.outputs().keySet().iterator().next())
                        .length + " replicates: the narrower, the better. A ratio is the variance of "
                + first.sampling().sampler() + " over the sampler's, with its interval."
                + Bars.remark(first.outputs().size());
        return first.outputs().keySet().stream()
                .limit(Bars.MOST_OUTPUTS)
                .map(output -> Figure.of(
                        "Output " + output,
                        caption,
                        List.of(estimates(comparison, output), ratios(comparison, output))))
                .toList();
    }

    /** As in Figure 1 of Hoshino and Takemura (2000). */
    private static Chart estimates(Comparison comparison, String output) {
        return new Chart(
                "Distribution of the estimated mean",
                new Chart.Linear(output),
                new Chart.Linear("density"),
                comparison.entries().stream()
                        .map(Comparison.Entry::result)
                        .map(result -> Densities.of(result.excerpt().replicateMeans(output))
                                .histogram(result.sampling().sampler().toString()))
                        .toList());
    }

    private static Chart ratios(Comparison comparison, String output) {
        Bars bars = new Bars();
        for (Comparison.Entry entry : comparison.entries()) {
            for (Statistic statistic : ComparisonReport.statistics(output, entry.result())) {
                Optional.ofNullable(entry.ratios().get(statistic))
                        .ifPresent(ratio -> bars.add(
                                ComparisonReport.label(statistic),
                                entry.result().sampling().sampler().toString(),
                                ratio.value(),
                                ratio.interval().lower(),
                                ratio.interval().upper()));
            }
        }
        return bars.chart("Variance ratios", new Chart.Logarithmic("times less variance"));
    }
}
