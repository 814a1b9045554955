package org.quadrat.analysis.probability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Figure;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.lib.charts.Bars;

/** The charts of a {@link Finding}. */
record ProbabilityFigures(Finding finding, StudyLimitState runs) {
    private static final int MOST_POINTS = 1500;

    List<Figure> all() {
        if (finding.modes().isEmpty()) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>(List.of(probability(), importance()));
        if (finding.modes().size() > 1) {
            figures.add(modes());
        }
        figures.add(region());
        return figures;
    }

    private Figure probability() {
        EstimatedValue estimate = finding.probability();
        Bars bars = new Bars();
        Interval ends = estimate.interval().orElse(new Interval(Double.NaN, Double.NaN));
        bars.add(
                "",
                "reliability index",
                Finding.reliabilityIndex(estimate.value()),
                Finding.reliabilityIndex(ends.upper()),
                Finding.reliabilityIndex(ends.lower()));
        return Figure.of(
                "How far away failure is",
                "The probability is " + Wording.rounded(estimate.value(), 3)
                        + ". A normal variable exceeds its mean by the reliability index, counted in standard deviations,"
                        + " with that same probability. So a larger index is safer."
                        + (estimate.interval().isPresent() ? " The line is its interval." : ""),
                List.of(bars.chart("", new Chart.Linear("standard deviations"))));
    }

    private Figure importance() {
        Bars bars = new Bars();
        finding.ranking().stream()
                .limit(ProbabilityReport.MOST_INPUTS)
                .forEach(j -> bars.add(
                        "", finding.inputs().get(j), finding.importance().get(j), Double.NaN, Double.NaN));
        return Figure.of(
                "Which inputs lead to failure",
                "The shares sum to 1. To make failure less likely, start with the input that has the longest bar.",
                List.of(bars.chart("", new Chart.Linear("importance"))));
    }

    private Figure modes() {
        Bars bars = new Bars();
        List<Finding.Mode> modes = finding.modes();
        IntStream.range(0, Math.min(2 * ProbabilityReport.MOST_MODES, modes.size()))
                .forEach(k -> bars.add("", "mode " + (k + 1), modes.get(k).share(), Double.NaN, Double.NaN));
        return Figure.of(
                "Failure modes",
                "Each mode is a separate region of the inputs in which the event occurs.",
                List.of(bars.chart("", new Chart.Linear("share of the probability"))));
    }

    private Figure region() {
        List<Integer> ranking = finding.ranking();
        int across = ranking.get(0);
        boolean flat = ranking.size() == 1;
        int up = ranking.get(flat ? 0 : 1);
        BiFunction<String, List<double[]>, Chart.Series> series = (name, points) -> new Chart.Series(
                name,
                Chart.Style.POINTS,
                IntStream.iterate(0, i -> i < points.size(), i -> i + 1 + points.size() / MOST_POINTS)
                        .mapToObj(i -> Chart.Mark.at(
                                points.get(i)[across], !flat ? points.get(i)[up] : name.equals("safe runs") ? 0 : 1))
                        .toList());
        return Figure.of(
                "Where the event occurs",
                (flat
                                ? "The runs are drawn along the input."
                                : "The runs are drawn over the two most important inputs.")
                        + " The method has sought out failures, so far more of the runs fail than would in reality.",
                List.of(new Chart(
                        "",
                        new Chart.Linear(finding.inputs().get(across)),
                        new Chart.Linear(flat ? "failed" : finding.inputs().get(up)),
                        List.of(
                                series.apply("safe runs", runs.kept(false)),
                                series.apply("failures", runs.kept(true)),
                                series.apply(
                                        "most likely points",
                                        finding.modes().stream()
                                                .map(mode -> Importance.array(mode.point()))
                                                .toList())))));
    }
}
