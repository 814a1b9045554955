package org.quadrat.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Figure;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.Effect;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Excerpt;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Result;
import org.quadrat.lib.charts.Bars;
import org.quadrat.lib.charts.Densities;
import org.quadrat.lib.charts.FitFigures;
import org.quadrat.lib.statistics.Moments;
import org.quadrat.lib.statistics.RunningMoments;
import org.quadrat.lib.statistics.Student;

/** The figures of a run. */
final class ResultFigures {
    private static final int MOST_INPUTS = 12;
    private static final int POINTS_EACH = 1000;
    private static final int POINTS_IN_ALL = 30_000;
    private static final int FEWEST_REPLICATES = 3;

    private final Result result;
    private final Excerpt excerpt;
    private final double[] weights;
    private final List<String> outputs;

    /** The runs that the scatter plots show. */
    private final int[] rows;

    ResultFigures(Result result) {
        this.result = result;
        excerpt = result.excerpt();
        weights = excerpt.weights();
        outputs = result.outputs().keySet().stream().limit(Bars.MOST_OUTPUTS).toList();
        rows = rows(Math.min(
                POINTS_EACH,
                POINTS_IN_ALL
                        / Math.max(1, outputs.size())
                        / Math.max(1, Math.min(MOST_INPUTS, excerpt.inputs().size()))));
    }

    List<Figure> all() {
        if (excerpt.runs() == 0) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>();
        for (String output : outputs) {
            figures.add(shape(output));
            figures.addAll(FitFigures.of(result, output));
            figures.add(scatter(output));
        }
        figures.add(inputs());
        return figures;
    }

    private String source() {
        return excerpt.runs() < result.sampling().runs()
                ? excerpt.runs() + " of the " + result.sampling().runs() + " runs"
                : "all " + Wording.count(excerpt.runs(), "run");
    }

    private Figure shape(String output) {
        Densities densities = new Densities(excerpt.values(output), weights);
        Chart.Axis axis = new Chart.Linear(output);
        boolean hasReplicates = result.sampling().replicates() > 1;
        return Figure.of(
                "Output " + output,
                "The histogram and the cdf are of " + source() + "."
                        + (densities.isTrimmed() ? " The histogram leaves out the farthest values." : "")
                        + (hasReplicates
                                ? " The band is the " + Wording.rounded(100 * result.confidence(), 15)
                                        + "% interval from the replicates so far."
                                : "")
                        + Bars.remark(result.outputs().size()),
                List.of(
                                new Chart(
                                        "Histogram",
                                        axis,
                                        new Chart.Linear("density"),
                                        List.of(densities.histogram(""))),
                                new Chart(
                                        "Cdf",
                                        axis,
                                        new Chart.Unit("probability", List.of()),
                                        List.of(densities.cdf(""))),
                                convergence(output))
                        .subList(0, hasReplicates ? 3 : 2));
    }

    private Chart convergence(String output) {
        double[] means = excerpt.replicateMeans(output);
        List<Chart.Mark> marks = new ArrayList<>();
        RunningMoments scatter = new RunningMoments();
        double next = FEWEST_REPLICATES;
        for (int count = 1; count <= means.length && count < result.sampling().replicates(); count++) {
            scatter.add(means[count - 1] - means[0]);
            if (count >= next) {
                next = count * 1.1;
                double mean = means[0] + scatter.mean();
                // Replicates that all agree show no error, which is not to say that there is none.
                double reach = scatter.variance() > 0
                        ? Student.criticalValue(result.confidence(), count - 1.0)
                                * Math.sqrt(scatter.variance() / count)
                        : Double.NaN;
                marks.add(new Chart.Mark((double) (count * result.sampling().n()), mean, mean - reach, mean + reach));
            }
        }
        Estimate estimate = result.output(output);
        Interval last = estimate.interval().orElse(new Interval(Double.NaN, Double.NaN));
        marks.add(new Chart.Mark((double) result.sampling().runs(), estimate.mean(), last.lower(), last.upper()));
        return new Chart(
                "Convergence of the mean",
                result.sampling().replicates() > 100 ? new Chart.Logarithmic("runs") : new Chart.Linear("runs"),
                new Chart.Linear(output),
                List.of(new Chart.Series("", Chart.Style.LINE, marks)));
    }

    private Figure scatter(String output) {
        Map<String, Effect> effects = excerpt.effects(output);
        List<String> inputs = Stream.concat(
                        EffectReport.strongest(effects, MOST_INPUTS).stream().map(Map.Entry::getKey),
                        excerpt.inputs().stream())
                .distinct()
                .limit(MOST_INPUTS)
                .toList();
        double[] y = shown(output);
        List<Chart> charts = inputs.stream()
                .map(input -> {
                    String title = Optional.ofNullable(effects.get(input))
                            .map(effect -> input + ": main effect " + Math.round(100 * effect.mainEffect()) + "%")
                            .orElse(input);
                    return new Chart(
                            title,
                            new Chart.Linear(input),
                            new Chart.Linear(output),
                            List.of(Chart.Series.points(shown(input), y)));
                })
                .toList();
        return Figure.of(
                output + " against "
                        + (inputs.size() < excerpt.inputs().size()
                                ? "the " + inputs.size() + " strongest inputs"
                                : "each input"),
                Wording.count(rows.length, "run")
                        + ". A main effect is the share of the variance that the input explains by itself.",
                charts);
    }

    private double[] shown(String name) {
        double[] values = excerpt.values(name);
        return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** At most so many runs, each as likely as its weight. */
    private int[] rows(int most) {
        RandomKey key = RandomKey.of(0);
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.log(key.uniform(row)) / weights[row]))
                .limit(most)
                .mapToInt(row -> row)
                .toArray();
    }

    private Figure inputs() {
        List<List<Value.Cell>> lines = excerpt.inputs().stream()
                .map(input -> {
                    double[] x = excerpt.values(input);
                    Moments moments = Moments.of(x, weights);
                    double mean = moments.mean();
                    double sd = moments.sd();
                    DoubleSummaryStatistics range = DoubleStream.of(x).summaryStatistics();
                    return Lists.join(List.of(
                            List.of(
                                    Value.of(input),
                                    excerpt.distribution(input)
                                            .map(spec -> Value.of(spec.toString()))
                                            .orElse(Value.UNKNOWN)),
                            DoubleStream.of(mean, sd, range.getMin(), range.getMax())
                                    .mapToObj(number -> Value.withError(number, sd / 10))
                                    .toList()));
                })
                .toList();
        return new Figure(
                "The inputs as understood",
                "The figures are those of " + source() + ".",
                List.of(),
                List.of(Table.headed(
                        "", List.of("input", "distribution", "mean", "sd", "min=least", "max=greatest"), lines)));
    }
}
