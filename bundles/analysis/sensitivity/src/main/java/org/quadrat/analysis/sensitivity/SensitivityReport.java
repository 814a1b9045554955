package org.quadrat.analysis.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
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
import org.quadrat.lib.charts.Bars;
import org.quadrat.lib.charts.FitFigures;
import org.quadrat.lib.charts.IndexTable;

/** Writes the report of the sensitivity command. */
final class SensitivityReport {
    private static final int MOST_BARS = 20;

    private SensitivityReport() {}

    /** Returns the report of indices from pairs of points. */
    static Report of(String title, CubeModel.Pairs pairs, double confidence, List<OutputIndices> outputs) {
        return of(
                title,
                facts(pairs.sampling(), pairs.evaluations(), pairs.failed()),
                confidence,
                outputs,
                pairs.notes(),
                List::of);
    }

    /** Returns the report of indices from a fit to each output. */
    static Report of(String title, Result result, InputSets sets) {
        List<Note> notes = new ArrayList<>(result.notes());
        List<OutputIndices> outputs = new ArrayList<>();
        for (String output : result.outputs().keySet()) {
            FittedModel fit = result.fits().get(output);
            outputs.add(fit == null ? OutputIndices.unknown(output, sets) : OutputIndices.of(output, fit));
            if (fit == null) {
                notes.add(Sensitivity.NO_VARIANCE.about(output));
            }
        }
        return of(
                title,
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
            String title,
            Value.Fields facts,
            double confidence,
            List<OutputIndices> outputs,
            List<Note> notes,
            Supplier<List<Figure>> moreFigures) {
        Map<String, Value> values = new LinkedHashMap<>();
        IndexTable inputs = new IndexTable();
        IndexTable groups = new IndexTable();
        for (OutputIndices each : outputs) {
            values.put(each.output(), each.fields());
            inputs.add(each.output(), each.inputs().entrySet());
            groups.add(each.output(), each.groups().entrySet());
        }
        return new Report(
                        title,
                        facts.with("confidence", Value.of(confidence)).with("outputs", new Value.Fields(values)),
                        Stream.concat(
                                        inputs.table("", "input").stream(),
                                        groups.table("groups=Groups", "group").stream())
                                .toList(),
                        notes)
                .withFigures(() -> Stream.concat(Stream.of(bars(outputs, confidence)), moreFigures.get().stream())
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
