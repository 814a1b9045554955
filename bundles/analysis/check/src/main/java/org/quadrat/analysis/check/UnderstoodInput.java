package org.quadrat.analysis.check;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Description;
import org.quadrat.lib.charts.Bars;
import org.quadrat.lib.charts.Densities;
import org.quadrat.lib.statistics.Moments;

/**
 * One input of a study as Quadrat has understood it.
 *
 * @param distribution its own, or that of a large sample if it depends on other inputs
 * @param drawn a sample of its values
 */
record UnderstoodInput(
        String name, Description description, List<String> labels, Distribution distribution, Densities drawn) {
    private static final List<Integer> PERCENTS = List.of(10, 50, 90);

    static final List<String> COLUMNS =
            List.of("input", "mean", "sd", "p10=P10", "p50=P50", "p90=P90", "unit", "shape", "label");

    private static final String BLOCKS = "▁▂▃▄▅▆▇█";
    private static final int PLOT_WIDTH = 16;

    private double chance(int label) {
        return distribution.cdf(label + 1.0) - distribution.cdf(label);
    }

    private Map<String, Value.Cell> figures() {
        Moments moments = Moments.of(distribution);
        double spread = Math.max(
                distribution.quantile(0.9) - distribution.quantile(0.1),
                Double.isFinite(moments.sd()) ? moments.sd() : 0);
        DoubleFunction<Value.Cell> shown = value -> value % 1 == 0 && distribution.quantile(0.37) % 1 == 0
                ? Value.of(value)
                : Value.withError(
                        value, distribution.quantile(0.01) > 0 ? Math.min(spread, value) / 100 : spread / 100);
        Map<String, Value.Cell> figures = new LinkedHashMap<>();
        figures.put("mean", shown.apply(moments.mean()));
        figures.put("sd", Value.rough(moments.sd(), 4));
        PERCENTS.forEach(percent -> figures.put("p" + percent, shown.apply(distribution.quantile(percent / 100.0))));
        figures.replaceAll((key, cell) -> labels.isEmpty() ? cell : Value.UNKNOWN);
        return figures;
    }

    Value.Fields fields() {
        Value.Fields fields = new Value.Fields(new LinkedHashMap<>(figures()))
                .with("label", Value.of(description.labelOr(name)))
                .with("unit", Value.of(description.unit()));
        Map<String, Value> chances = new LinkedHashMap<>();
        IntStream.range(0, labels.size()).forEach(k -> chances.put(labels.get(k), Value.of(chance(k))));
        return labels.isEmpty() ? fields : fields.with("chances", new Value.Fields(chances));
    }

    List<Value.Cell> row() {
        String shape = labels.isEmpty()
                ? plot()
                : Wording.list(IntStream.range(0, labels.size())
                        .mapToObj(k -> labels.get(k) + " " + Wording.rounded(100 * chance(k), 3) + "%")
                        .toList());
        return Stream.of(
                        List.of(Value.of(name)),
                        figures().values(),
                        Stream.of(description.unit(), shape, description.label())
                                .map(Value::of)
                                .toList())
                .flatMap(Collection::stream)
                .toList();
    }

    /** Returns a small histogram in characters, from the 0.5th to the 99.5th percentile. */
    private String plot() {
        double low = distribution.quantile(0.005);
        double width = (distribution.quantile(0.995) - low) / (PLOT_WIDTH - 1);
        double[] chances = IntStream.range(0, PLOT_WIDTH)
                .mapToDouble(bin ->
                        distribution.cdf(low + (bin + 0.5) * width) - distribution.cdf(low + (bin - 0.5) * width))
                .toArray();
        double greatest = DoubleStream.of(chances).max().orElseThrow();
        return width == 0
                ? "nearly fixed"
                : DoubleStream.of(chances)
                        .mapToObj(chance -> chance <= 0
                                ? " "
                                : String.valueOf(
                                        BLOCKS.charAt((int) Math.round((BLOCKS.length() - 1) * chance / greatest))))
                        .collect(Collectors.joining());
    }

    Chart chart() {
        if (!labels.isEmpty()) {
            Bars bars = new Bars();
            IntStream.range(0, labels.size())
                    .forEach(k -> bars.add("", labels.get(k), chance(k), Double.NaN, Double.NaN));
            return bars.chart(description.labelOr(name), new Chart.Linear("chance"));
        }
        return new Chart(
                description.labelOr(name),
                new Chart.Linear(description.unit()),
                new Chart.Linear(""),
                Stream.concat(
                                Stream.of(drawn.histogram("")),
                                Densities.percentileMarkers(distribution::quantile).stream())
                        .toList());
    }
}
