package org.quadrat.analysis.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Series;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Figure;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.FittedModel;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.SobolIndices;
import org.quadrat.api.study.Study;
import org.quadrat.lib.charts.Bars;
import org.quadrat.lib.charts.FitFigures;
import org.quadrat.lib.charts.IndexTable;
import org.quadrat.lib.charts.SeriesIndices;

/** Writes the report of the sensitivity command. */
final class SensitivityReport {
    private static final int MOST_BARS = 20;

    private SensitivityReport() {}

    /** Returns the report of indices from pairs of points. */
    static Report of(Study study, CubeModel.Pairs pairs, double confidence, List<OutputIndices> outputs) {
        return of(
                study,
                facts(pairs.sampling(), pairs.evaluations(), pairs.failed()),
                confidence,
                outputs,
                pairs.notes(),
                List::of);
    }

    /** Returns the report of indices from a fit to each output. */
    static Report of(Study study, Result result, InputSets sets) {
        List<Note> notes = new ArrayList<>(result.notes());
        List<OutputIndices> outputs = new ArrayList<>();
        for (Series series : study.series()) {
            series.columns()
                    .forEach(column ->
                            outputs.add(Optional.ofNullable(result.fits().get(column))
                                    .map(fit -> OutputIndices.of(column, fit))
                                    .orElseGet(() -> OutputIndices.unknown(column, sets))));
        }
        for (String output : result.outputs().keySet()) {
            FittedModel fit = result.fits().get(output);
            outputs.add(fit == null ? OutputIndices.unknown(output, sets) : OutputIndices.of(output, fit));
            if (fit == null) {
                notes.add(Sensitivity.NO_VARIANCE.about(output));
            }
        }
        return of(
                study,
                facts(result.sampling(), result.evaluations(), 0).with("failed", Value.of(result.failed())),
                result.confidence(),
                outputs,
                notes,
                () -> result.outputs().keySet().stream()
                        .limit(Bars.MOST_OUTPUTS)
                        .flatMap(output -> FitFigures.of(result, output).stream())
                        .toList());
    }

    private static Value.Fields facts(Sampling sampling, long evaluations, long failedPairs) {
        return sampling.fields().with("evaluations", Value.of(evaluations)).with("failedPairs", Value.of(failedPairs));
    }

    private static Report of(
            Study study,
            Value.Fields facts,
            double confidence,
            List<OutputIndices> columns,
            List<Note> notes,
            Supplier<List<Figure>> moreFigures) {
        Map<String, OutputIndices> outputs = new LinkedHashMap<>();
        columns.forEach(each -> outputs.put(each.output(), each));
        Map<String, Value> ofSeries = new LinkedHashMap<>();
        List<SeriesIndices> curves = new ArrayList<>();
        IndexTable inputs = new IndexTable();
        IndexTable groups = new IndexTable();
        IndexTable along = new IndexTable();
        List<Note> condensed = notes;
        for (Series series : study.series()) {
            List<OutputIndices> points = series.columns().stream()
                    .map(column -> requireNonNull(outputs.remove(column)))
                    .toList();
            List<EstimatedValue> variances =
                    points.stream().map(OutputIndices::variance).toList();
            List<Optional<FittedModel>> fits =
                    points.stream().map(OutputIndices::fit).toList();
            SeriesIndices ofInputs = new SeriesIndices(
                    series,
                    variances,
                    points.stream().map(OutputIndices::inputs).toList(),
                    fits);
            SeriesIndices ofGroups = new SeriesIndices(
                    series,
                    variances,
                    points.stream().map(OutputIndices::groups).toList(),
                    fits);
            Value.Fields fields = series.fields().with("inputs", ofInputs.fields());
            ofSeries.put(
                    series.name(), ofGroups.overall().isEmpty() ? fields : fields.with("groups", ofGroups.fields()));
            inputs.add(series.name() + " (overall)", ofInputs.overall().entrySet());
            groups.add(series.name() + " (overall)", ofGroups.overall().entrySet());
            curves.add(ofInputs);
            ofInputs.addTo(along);
            // A curve that starts at a given value has no variance there, which needs no warning.
            Set<Note> ordinary = ofInputs.overall().isEmpty()
                    ? Set.of()
                    : series.columns().stream()
                            .map(Sensitivity.NO_VARIANCE::about)
                            .collect(Collectors.toSet());
            condensed = series.condense(
                    condensed.stream().filter(note -> !ordinary.contains(note)).toList());
        }
        Map<String, Value> values = new LinkedHashMap<>();
        for (OutputIndices each : outputs.values()) {
            values.put(each.output(), each.fields());
            inputs.add(each.output(), each.inputs().entrySet());
            groups.add(each.output(), each.groups().entrySet());
        }
        Value.Fields all = facts.with("confidence", Value.of(confidence)).with("outputs", new Value.Fields(values));
        return new Report(
                        study.title(),
                        ofSeries.isEmpty() ? all : all.with("series", new Value.Fields(ofSeries)),
                        Stream.of(
                                        inputs.table("", "input"),
                                        groups.table("groups=Groups", "group"),
                                        along.table("series=At each point of the series", "input"))
                                .flatMap(Optional::stream)
                                .toList(),
                        condensed)
                .withFigures(() -> Stream.of(
                                outputs.isEmpty()
                                        ? Stream.<Figure>empty()
                                        : Stream.of(bars(List.copyOf(outputs.values()), confidence)),
                                curves.stream().limit(Bars.MOST_OUTPUTS).flatMap(each -> each.figure().stream()),
                                moreFigures.get().stream())
                        .flatMap(figures -> figures)
                        .toList());
    }

    private static Figure bars(List<OutputIndices> outputs, double confidence) {
        return Figure.of(
                "Sobol' indices",
                "A first-order index is the share of the variance that an input explains by itself; a total one includes its interactions. The lines are "
                        + Wording.rounded(100 * confidence, 15) + "% intervals."
                        + (outputs.get(0).inputs().size() > MOST_BARS
                                ? " The " + MOST_BARS + " strongest inputs are drawn."
                                : "")
                        + Bars.remark(outputs.size()),
                outputs.stream()
                        .limit(Bars.MOST_OUTPUTS)
                        .flatMap(each -> Stream.concat(
                                chart(each.output(), each.inputs()).stream(),
                                chart(each.output() + " by groups", each.groups()).stream()))
                        .toList());
    }

    private static Optional<Chart> chart(String title, Map<String, SobolIndices> indices) {
        Bars bars = new Bars();
        for (Map.Entry<String, SobolIndices> entry : SobolIndices.strongest(indices, MOST_BARS)) {
            add(bars, "first-order", entry.getKey(), entry.getValue().first());
            add(bars, "total", entry.getKey(), entry.getValue().total());
        }
        return indices.isEmpty()
                ? Optional.empty()
                : Optional.of(bars.chart(title, new Chart.Linear("share of the variance")));
    }

    private static void add(Bars bars, String series, String name, EstimatedValue index) {
        bars.add(
                series,
                name,
                index.value(),
                index.interval().map(Interval::lower).orElse(Double.NaN),
                index.interval().map(Interval::upper).orElse(Double.NaN));
    }
}
