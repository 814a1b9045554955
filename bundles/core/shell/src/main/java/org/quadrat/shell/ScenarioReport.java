package org.quadrat.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.ScenarioResults;
import org.quadrat.api.study.Study;

/** The report of a run with scenarios: that of the first, and each one's figures and differences beside it. */
final class ScenarioReport {
    /** The tables of the figures that a user has asked for. */
    private static final Set<String> OF_EVERY_SCENARIO = Set.of("quantiles", "cdf");

    private ScenarioReport() {}

    static Report of(Study study, ScenarioResults scenarios) {
        Result first = scenarios.results().values().iterator().next();
        Report report = ResultReport.of(study, first);
        if (study.scenarios().isEmpty()) {
            return report;
        }
        Map<String, Value> values = new LinkedHashMap<>();
        List<List<Value.Cell>> means = new ArrayList<>();
        List<List<Value.Cell>> changes = new ArrayList<>();
        List<Note> notes = new ArrayList<>(report.notes());
        scenarios.results().forEach((name, result) -> {
            Map<String, Value> own =
                    new LinkedHashMap<>(ResultReport.values(study, result).fields());
            own.keySet().retainAll(Set.of("evaluations", "failed", "outputs", "series"));
            Map<String, Value> differences = new LinkedHashMap<>();
            scenarios.differences(name).forEach((output, difference) -> {
                differences.put(output, difference.fields());
                Estimate estimate = result.output(output);
                Optional<Outcomes> outcomes = Optional.of(result)
                        .filter(any -> result.excerpt().runs() > 0)
                        .map(each -> new Outcomes(each, output));
                means.add(Lists.join(List.of(
                        row(
                                name,
                                output,
                                new EstimatedValue(estimate.mean(), estimate.standardError(), estimate.interval())),
                        Stream.of(0.1, 0.5, 0.9)
                                .map(p -> Value.withError(
                                        outcomes.map(each -> each.percentile(p)).orElse(Double.NaN),
                                        estimate.sd().orElse(0) / 10))
                                .toList())));
                if (!values.isEmpty()) {
                    changes.add(row(name, output, difference));
                }
            });
            values.put(name, new Value.Fields(own).with("differences", new Value.Fields(differences)));
            result.notes().stream()
                    .filter(note -> note.warning()
                            && !first.notes().contains(note)
                            && !isOfFixedHelper(note, study, first, result))
                    .forEach(note -> notes.add(Note.warning("Scenario " + Wording.quote(name) + ": " + note.text())));
        });
        notes.addAll(scenarios.notes());
        notes.add(Note.detail(whoseTables(scenarios.results())));
        Function<String, List<String>> columns = figure -> Lists.join(List.of(
                List.of("scenario", "output", figure, "standardError=std. error"),
                Pieces.endColumns("lower", "upper", first.confidence())));
        return new Report(
                        report.title(),
                        report.values().with("scenarios", new Value.Fields(values)),
                        Lists.join(List.of(
                                report.tables().stream()
                                        .map(table -> OF_EVERY_SCENARIO.contains(table.name())
                                                ? stacked(table, scenarios.results())
                                                : table)
                                        .toList(),
                                List.of(
                                        Table.headed(
                                                "scenarios=Averages in each scenario",
                                                Lists.join(List.of(
                                                        columns.apply("mean"),
                                                        List.of("p10=P10", "p50=P50", "p90=P90"))),
                                                means),
                                        Table.headed(
                                                "differences=Changes in the averages, against the first scenario",
                                                columns.apply("difference"),
                                                changes)))),
                        notes)
                .withFigures(report.figures());
    }

    /** Returns a sentence that says to which scenario the other tables belong. */
    static String whoseTables(Map<String, Result> results) {
        return "Figures that name no scenario are of "
                + Wording.quote(results.keySet().iterator().next()) + "; --scenario NAME gives another's.";
    }

    /** Returns a table of the first scenario with the rows of all, each after its scenario's name. */
    private static Table stacked(Table ofFirst, Map<String, Result> results) {
        List<List<Value.Cell>> rows = new ArrayList<>();
        results.forEach((name, result) -> ShapeReport.tables(result).stream()
                .filter(table -> table.name().equals(ofFirst.name()))
                .flatMap(table -> Pieces.rows(table).stream())
                .forEach(row -> rows.add(Lists.join(List.of(List.of(Value.of(name)), row)))));
        return Table.headed(
                ofFirst.name() + "=" + ofFirst.title(),
                Lists.join(List.of(List.of("scenario"), Pieces.headedColumns(ofFirst))),
                rows);
    }

    private static List<Value.Cell> row(String scenario, String output, EstimatedValue figure) {
        double error = figure.interval().map(Pieces::precision).orElse(0.0);
        return Lists.join(List.of(
                List.of(
                        Value.of(scenario),
                        Value.of(output),
                        Value.withError(figure.value(), error),
                        Pieces.rough(figure.standardError(), 2)),
                Pieces.ends(figure.interval(), error)));
    }

    /** A scenario may fix a helper on purpose, and the reader need not hear that it has no error bar then. */
    private static boolean isOfFixedHelper(Note note, Study study, Result first, Result result) {
        return result.outputs().entrySet().stream()
                .anyMatch(output -> !study.description(output.getKey()).reported()
                        && output.getValue().sd().orElse(1) == 0
                        && first.output(output.getKey()).sd().orElse(0) > 0
                        && note.text()
                                .startsWith(Note.info("").about(output.getKey()).text()));
    }
}
