package org.quadrat.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Quantile;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Statistic;
import org.quadrat.api.study.Study;

/** The report of a comparison. */
final class ComparisonReport {
    private ComparisonReport() {}

    static Report of(String title, Comparison comparison) {
        Result first = comparison.entries().get(0).result();
        Value.Fields values = Value.Fields.NONE
                .with("replicates", Value.of(first.sampling().replicates()))
                .with("seed", Value.of(first.sampling().seed().orElseThrow()))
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
                .flatMap(output -> statistics(output, first).stream())
                .flatMap(statistic -> comparison.entries().stream().map(entry -> row(statistic, entry)))
                .toList();
        List<String> columns = Lists.join(List.of(
                List.of("output", "statistic", "sampler", "n", "value", "variance", "ratio"),
                Pieces.endColumns("ratioLower", "ratioUpper", first.confidence()),
                List.of("efficiency", "min", "max", "seconds")));
        return new Report(title, values, List.of(Table.headed("", columns, rows)), notes)
                .withFigures(() -> ComparisonFigures.of(comparison));
    }

    static List<Statistic> statistics(String output, Result result) {
        return Stream.concat(
                        Stream.of(Statistic.mean(output)),
                        result.output(output).quantiles().keySet().stream().map(p -> Statistic.quantile(output, p)))
                .toList();
    }

    static String label(Statistic statistic) {
        return statistic.probability().isEmpty()
                ? "mean"
                : "quantile " + ShapeReport.key(statistic.probability().getAsDouble());
    }

    /** What {@code run} would give, and the ratios. */
    private static Value.Fields values(Comparison.Entry entry) {
        Map<String, Value> ratios = new LinkedHashMap<>();
        entry.result().outputs().forEach((output, estimate) -> {
            Map<Double, Statistic> quantiles = new LinkedHashMap<>();
            estimate.quantiles().keySet().forEach(p -> quantiles.put(p, Statistic.quantile(output, p)));
            ratios.put(
                    output,
                    ratio(entry, Statistic.mean(output))
                            .with("quantiles", ShapeReport.keyed(quantiles, statistic -> ratio(entry, statistic))));
        });
        Map<String, Value> run = new LinkedHashMap<>(Map.of("format", Value.of(1)));
        run.putAll(ResultReport.values(Study.EMPTY, entry.result()).fields());
        return new Value.Fields(run)
                .with("varianceRatios", new Value.Fields(ratios))
                .with(
                        "notes",
                        new Value.Items(entry.result().notes().stream()
                                .<Value>map(note -> Value.of(note.text()))
                                .toList()));
    }

    private static Value.Fields ratio(Comparison.Entry entry, Statistic statistic) {
        Optional<Comparison.Ratio> ratio = Optional.ofNullable(entry.ratios().get(statistic));
        return Value.Fields.NONE
                .with("value", Value.of(ratio.map(Comparison.Ratio::value).orElse(Double.NaN)))
                .with("interval", Pieces.of(ratio.map(Comparison.Ratio::interval)))
                .with("efficiency", efficiency(ratio));
    }

    private static Value.Cell efficiency(Optional<Comparison.Ratio> ratio) {
        return ratio.map(each -> Pieces.rough(each.efficiency(), 2)).orElse(Value.UNKNOWN);
    }

    private static List<Value.Cell> row(Statistic statistic, Comparison.Entry entry) {
        Result result = entry.result();
        Estimate estimate = result.output(statistic.output());
        Optional<Quantile> quantile = statistic.probability().stream()
                .mapToObj(estimate.quantiles()::get)
                .findFirst();
        double variance = quantile.map(Quantile::replicateVariance)
                .orElse(estimate.replicateVariance())
                .orElse(Double.NaN);
        double replicates = (double) result.sampling().replicates();
        Optional<Comparison.Ratio> ratio = Optional.ofNullable(entry.ratios().get(statistic));
        double ratioError =
                ratio.map(each -> each.value() - each.interval().lower()).orElse(0.0);
        return Lists.join(List.of(
                List.of(
                        Value.of(statistic.output()),
                        Value.of(label(statistic)),
                        Value.of(result.sampling().sampler().toString()),
                        Value.of(result.sampling().n()),
                        quantile.map(each -> Value.withError(
                                        each.value().orElse(Double.NaN), Math.sqrt(variance / replicates)))
                                .orElse(Value.withError(estimate.mean(), ResultReport.precision(estimate, result))),
                        Value.withError(variance, variance * Math.sqrt(2 / replicates)),
                        Value.withError(ratio.map(Comparison.Ratio::value).orElse(Double.NaN), ratioError)),
                Pieces.ends(ratio.map(Comparison.Ratio::interval), ratioError),
                List.of(efficiency(ratio)),
                Pieces.ends(
                        Optional.of(quantile.map(Quantile::replicateRange).orElse(estimate.replicateRange())),
                        Math.sqrt(variance) / 10),
                List.of(Value.rough(result.seconds(), 2))));
    }
}
