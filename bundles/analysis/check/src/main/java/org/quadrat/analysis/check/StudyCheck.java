package org.quadrat.analysis.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.analysis.AnalysisRequest;
import org.quadrat.api.report.Figure;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Evaluations;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.ModelSession;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.lib.charts.Densities;
import org.quadrat.lib.formula.Overrides;
import org.quadrat.lib.statistics.Steps;

/** Shows how each input of a study was understood, and runs the model once. Nothing is stored. */
final class StudyCheck {
    private static final int MOST_DRAWN = 48;
    private static final int MOST_OUTPUTS = 40;

    /** The sample has so many values in all, and at most 16,384 of each input. */
    private static final int SAMPLED_VALUES = 1 << 22;

    private StudyCheck() {}

    static Report of(Study given, AnalysisRequest request) {
        Study study = given.withoutScenarios()
                .withSettings(Settings.NONE
                        .with(Settings.STORE, Path.of(Settings.NO_STORE))
                        .with(Settings.ON_FAILURE, "stop"));
        CubeModel model = request.quadrat().onCube(study);
        // A mistake in a scenario should show now too.
        given.scenarios().forEach(scenario -> request.quadrat().onCube(Overrides.apply(study, scenario)));
        List<UnderstoodInput> inputs = inputs(study, model);
        Map<String, Value> fields = new LinkedHashMap<>();
        inputs.forEach(input -> fields.put(input.name(), input.fields()));
        List<Table> tables = new ArrayList<>(List.of(Table.headed(
                "inputs=The inputs as understood",
                UnderstoodInput.COLUMNS,
                inputs.stream().map(UnderstoodInput::row).toList())));
        Map<String, Value> trial = new LinkedHashMap<>();
        List<Note> notes = new ArrayList<>();
        if (model.outputs().isEmpty()) {
            notes.addAll(model.notes());
            notes.add(Note.info("The study has no outputs, so no run was tried."));
        } else {
            try (ModelSession session = model.open("check", request.progress())) {
                Evaluations run =
                        session.evaluateScores(1, new double[model.inputs().size()][1]);
                IntStream.range(0, model.outputs().size())
                        .forEach(k -> trial.put(model.outputs().get(k), Value.of(run.output(k)[0])));
                notes.addAll(session.notes());
                tables.add(Table.headed(
                        "trial=One run, with each input at its P50"
                                + (trial.size() > MOST_OUTPUTS ? ": the first " + MOST_OUTPUTS + " outputs" : ""),
                        List.of("output", "value", "unit"),
                        IntStream.range(0, Math.min(MOST_OUTPUTS, trial.size()))
                                .mapToObj(k -> List.of(
                                        Value.of(model.outputs().get(k)),
                                        run.output(k)[0] % 1 == 0
                                                ? Value.of(run.output(k)[0])
                                                : Value.rough(run.output(k)[0], 6),
                                        Value.of(study.description(
                                                        model.outputs().get(k))
                                                .unit())))
                                .toList()));
            }
        }
        return new Report(
                        study.title(),
                        Value.Fields.NONE
                                .with("inputs", new Value.Fields(fields))
                                .with("trial", new Value.Fields(trial)),
                        tables,
                        notes)
                .withFigures(() -> List.of(Figure.of(
                        inputs.size() > MOST_DRAWN ? "The first " + MOST_DRAWN + " inputs" : "The inputs",
                        "Each chart shows how likely the input's values are. It is below P10 in 1 case of 10, and above P90 in another.",
                        inputs.stream()
                                .limit(MOST_DRAWN)
                                .map(UnderstoodInput::chart)
                                .toList())));
    }

    private static List<UnderstoodInput> inputs(Study study, CubeModel model) {
        InputSpace space = model.inputSpace();
        int size = Integer.highestOneBit(
                Math.min(1 << 14, SAMPLED_VALUES / space.names().size()));
        Map<String, double[]> columns = space.withDerived(space.sample(size, 1, 0)[0]);
        double[] weights = DoubleStream.generate(() -> 1).limit(size).toArray();
        List<UnderstoodInput> inputs = new ArrayList<>();
        columns.forEach((name, values) -> inputs.add(new UnderstoodInput(
                name,
                study.description(name),
                study.labels(name),
                Optional.of(inputs.size())
                        .filter(j -> j < space.names().size())
                        .flatMap(space::distribution)
                        .orElseGet(() -> new Steps(values, weights)),
                Densities.of(values))));
        return inputs;
    }
}
