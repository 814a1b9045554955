package org.quadrat.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Result;

/** The report of a comparison. */
final class ComparisonReport {
    private ComparisonReport() {}

    static Report of(String title, Comparison comparison) {
        Result first = comparison.entries().get(0).result();
        Value.Fields values = Value.Fields.NONE
                .with("replicates", Value.of(first.sampling().replicates()))
                .with("seed", Value.of(first.sampling().seed()))
                .with(
                        "runs",
                        new Value.Items(comparison.entries().stream()
                                .<Value>map(ComparisonReport::values)
                                .toList()));
        List<Note> notes = new ArrayList<>(comparison.notes());
        for (Comparison.Entry entry : comparison.entries()) {
            entry.result()
                    .notes()
                    .forEach(note -> notes.add(
                            new Note(entry.result().sampling().sampler() + ": " + note.text(), note.warning())));
        }
        List<List<Value.Cell>> rows = first.outputs().keySet().stream()
                .flatMap(output -> comparison.entries().stream().map(entry -> row(output, entry)))
                .toList();
        List<String> columns = Figures.row(List.of(
                List.of("output", "sampler", "n", "mean", "standardError=std. error", "variance", "ratio"),
                Figures.endColumns("ratioLower", "ratioUpper", first.confidence()),
                List.of("min", "max", "seconds")));
        return new Report(title, values, List.of(Table.of("", columns, rows)), notes);
    }

    /** What {@code run} would give, and the ratios. */
    private static Value.Fields values(Comparison.Entry entry) {
        Map<String, Value> ratios = new LinkedHashMap<>();
        for (String output : entry.result().outputs().keySet()) {
            Comparison.Ratio ratio = entry.ratios().get(output);
            ratios.put(
                    output,
                    ratio == null
                            ? Value.UNKNOWN
                            : Value.Fields.NONE
                                    .with("value", Value.of(ratio.value()))
                                    .with("interval", Figures.of(Optional.of(ratio.interval()))));
        }
        Map<String, Value> run = new LinkedHashMap<>(Map.of("format", Value.of(1)));
        run.putAll(ResultReport.values(entry.result()).fields());
        return new Value.Fields(run)
                .with("varianceRatios", new Value.Fields(ratios))
                .with(
                        "notes",
                        new Value.Items(entry.result().notes().stream()
                                .<Value>map(note -> Value.of(note.text()))
                                .toList()));
    }

    private static List<Value.Cell> row(String output, Comparison.Entry entry) {
        Result result = entry.result();
        Estimate estimate = result.output(output);
        double variance = estimate.replicateVariance().orElse(Double.NaN);
        Optional<Comparison.Ratio> ratio = Optional.ofNullable(entry.ratios().get(output));
        double ratioError =
                ratio.map(each -> each.value() - each.interval().lower()).orElse(0.0);
        return Figures.row(List.of(
                List.of(
                        Value.of(output),
                        Value.of(result.sampling().sampler().toString()),
                        Value.of(result.sampling().n()),
                        Value.of(estimate.mean(), ResultReport.precision(estimate, result)),
                        Figures.rough(estimate.standardError(), 2),
                        Value.of(
                                variance,
                                variance
                                        * Math.sqrt(
                                                2.0 / (double) result.sampling().replicates())),
                        Value.of(ratio.map(Comparison.Ratio::value).orElse(Double.NaN), ratioError)),
                Figures.ends(ratio.map(Comparison.Ratio::interval), ratioError),
                Figures.ends(Optional.of(estimate.replicateRange()), Math.sqrt(variance) / 10),
                List.of(Value.rough(result.seconds(), 2))));
    }
}
