package org.quadrat.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Chart;
import org.quadrat.api.report.Figure;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.CubeModel;
import org.quadrat.lib.charts.Bars;
import org.quadrat.lib.statistics.Student;

/** The report of the sensitivity command. */
final class SensitivityReport {

    private static final int MOST_BARS = 20;

    private final CubeModel model;
    private final CubeModel.Pairs pairs;
    private final double confidence;
    private final List<List<Value.Cell>> rows = new ArrayList<>();
    private final List<Note> notes;
    private final Map<Integer, Double> studentFactors = new HashMap<>();

    SensitivityReport(CubeModel model, CubeModel.Pairs pairs, double confidence) {
        this.model = model;
        this.pairs = pairs;
        this.confidence = confidence;
        notes = new ArrayList<>(pairs.notes());
    }

    Report of(String title, List<Indices> indices) {
        Map<String, Value> outputs = new LinkedHashMap<>();
        model.outputs().forEach(name -> outputs.put(name, output(name, indices.get(outputs.size()))));
        if (pairs.sampling().replicates() == 1) {
            notes.add(Note.warning("One replicate gives no intervals; use --replicates 5 or more."));
        }
        Value.Fields values = pairs.sampling()
                .fields()
                .with("evaluations", Value.of(pairs.evaluations()))
                .with("failedPairs", Value.of(pairs.failed()))
                .with("confidence", Value.of(confidence))
                .with("outputs", new Value.Fields(outputs));
        List<String> columns = List.of(
                "output",
                "input",
                "first",
                "firstLower=lower",
                "firstUpper=upper",
                "total",
                "totalLower=lower",
                "totalUpper=upper");
        return new Report(title, values, List.of(Table.headed("", columns, rows)), notes)
                .withFigures(() -> List.of(Figure.of(
                        "Sobol' indices",
                        "A first-order index is the share of the variance that an input explains by itself; a total one includes its interactions. The lines are "
                                + Wording.rounded(100 * confidence, 15) + "% intervals."
                                + (model.inputs().size() > MOST_BARS
                                        ? " The " + MOST_BARS + " strongest inputs are drawn."
                                        : "")
                                + Bars.remark(indices.size()),
                        IntStream.range(0, Math.min(Bars.MOST_OUTPUTS, indices.size()))
                                .mapToObj(k -> chart(model.outputs().get(k), indices.get(k)))
                                .toList())));
    }

    private Chart chart(String output, Indices indices) {
        List<Indices.Index> totals = IntStream.range(0, model.inputs().size())
                .mapToObj(indices::total)
                .toList();
        Bars bars = new Bars();
        IntStream.range(0, totals.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -totals.get(j).value()))
                .limit(MOST_BARS)
                .forEach(j -> {
                    add(bars, "first-order", j, indices.first(j));
                    add(bars, "total", j, totals.get(j));
                });
        return bars.chart(output, new Chart.Linear("share of the variance"));
    }

    private void add(Bars bars, String series, int input, Indices.Index index) {
        bars.add(
                series,
                model.inputs().get(input),
                index.value(),
                index.value() - reach(index),
                index.value() + reach(index));
    }

    private Value.Fields output(String name, Indices indices) {
        Map<String, Value> inputs = new LinkedHashMap<>();
        List<String> idle = new ArrayList<>();
        List<String> rare = new ArrayList<>();
        for (String input : model.inputs()) {
            int j = inputs.size();
            Indices.Index first = indices.first(j);
            Indices.Index total = indices.total(j);
            inputs.put(input, Value.Fields.NONE.with("first", values(first)).with("total", values(total)));
            rows.add(Stream.of(List.of(Value.of(name), Value.of(input)), cells(first), cells(total))
                    .flatMap(List::stream)
                    .toList());
            if (indices.changes(j) < Indices.FEW) {
                (indices.changes(j) == 0 ? idle : rare).add(input);
            }
        }
        Indices.Index variance = indices.variance();
        remarks(indices, variance, rare, idle).forEach(note -> notes.add(note.about(name)));
        return Value.Fields.NONE.with("variance", values(variance)).with("inputs", new Value.Fields(inputs));
    }

    private static List<Note> remarks(Indices indices, Indices.Index variance, List<String> rare, List<String> idle) {
        Optional<Note> rounding = indices.roundingWarning();
        if (rounding.isPresent() && Double.isNaN(variance.value())) {
            return List.of(rounding.get());
        }
        if (Double.isNaN(variance.value())) {
            return List.of(
                    Note.warning("it has no variance to share, or none that can be squared, so it has no indices."));
        }
        List<Note> remarks = new ArrayList<>(rounding.stream().toList());
        if (indices.hasRareExtremes()) {
            remarks.add(
                    Note.info(
                            "its variance comes from rare extremes, so the intervals are widened for pairs that may have been missed."));
        }
        if (!rare.isEmpty()) {
            remarks.add(Note.warning("these inputs changed it in fewer than " + Indices.FEW
                    + " pairs, so their intervals may be too short or missing: " + Wording.list(rare)
                    + ". Use more runs."));
        }
        if (!idle.isEmpty()) {
            remarks.add(Note.info("these inputs never changed it, so their indices are 0 unless they act rarely: "
                    + Wording.list(idle) + "."));
        }
        return remarks;
    }

    private double reach(Indices.Index index) {
        return index.groups() < 2
                ? Double.NaN
                : Math.max(
                        -Math.log((1 - confidence) / 2) * index.jump(),
                        index.error()
                                * studentFactors.computeIfAbsent(
                                        index.groups(), groups -> Student.criticalValue(confidence, groups - 1.0)));
    }

    /** The value and the ends of its interval. */
    private List<Value.Cell> cells(Indices.Index index) {
        double reach = reach(index);
        double error = Double.isNaN(reach) ? 0.01 : Math.max(reach, 1e-3);
        return DoubleStream.of(index.value(), index.value() - reach, index.value() + reach)
                .mapToObj(number -> Value.withError(number, error))
                .toList();
    }

    private Value.Fields values(Indices.Index index) {
        List<Value.Cell> cells = cells(index);
        return Value.Fields.NONE
                .with("value", cells.get(0))
                .with("standardError", Value.of(index.error()))
                .with(
                        "interval",
                        Double.isFinite(reach(index))
                                ? new Value.Items(List.of(cells.get(1), cells.get(2)))
                                : Value.UNKNOWN);
    }
}
