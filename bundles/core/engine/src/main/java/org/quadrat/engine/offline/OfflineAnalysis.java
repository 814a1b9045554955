package org.quadrat.engine.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.engine.procedure.EvaluationSession;
import org.quadrat.engine.procedure.FixedSizeSampling;
import org.quadrat.engine.procedure.RunSettings;

/**
 * Analyses a design whose results were computed elsewhere. The results stand in for the model, so they go through the
 * very sums that {@code run} uses.
 */
public final class OfflineAnalysis {
    private OfflineAnalysis() {}

    public static Result of(Study study, DataTable designFile, DataTable resultsFile, Plugins plugins) {
        Optional<Problem> known = Problem.ofKnown(study, plugins);
        ColumnMatcher columns = ColumnMatcher.of(designFile, resultsFile, known);
        DesignFile design = new DesignFile(
                designFile,
                List.copyOf(columns.inputs().values()),
                List.copyOf(columns.inputs().keySet()));
        Set<String> events = known.stream()
                .flatMap(problem -> problem.response().outputs().stream())
                .filter(ResponseFunction.Output::event)
                .map(ResponseFunction.Output::name)
                .collect(Collectors.toSet());
        // What was computed elsewhere takes the place of a formula of the same name.
        Study replayed = Study.EMPTY
                .plusNotes(study.notes())
                .plusConstants(study.constants())
                .plusInputs(known.map(Problem::declared).orElseGet(() -> Input.unitCube(design.names)))
                .withModel(new ResultsFile(design, resultsFile, columns.outputs(), events::contains))
                .plusFormulas(study.formulas().stream()
                        .filter(formula -> !columns.outputs().containsKey(formula.name()))
                        .toList());
        Problem problem = Problem.of(
                study.dependence().stream().reduce(replayed, Study::plusDependence, (first, second) -> second),
                plugins);
        List<Note> notes = new ArrayList<>(columns.notes());
        study.settings()
                .find(Settings.REPLICATES)
                .filter(planned -> planned > design.replicates())
                .ifPresent(planned -> notes.add(Note.warning("The design has "
                        + Wording.count(design.replicates(), "replicate") + ", where " + planned + " were planned.")));
        known.ifPresent(original -> notes.addAll(original.modelNotes()));
        Plan plan = DesignVerifier.of(problem, design, study.settings(), known.isPresent(), plugins, notes);
        try (EvaluationSession session = new EvaluationSession(
                known.isPresent() ? problem : problem.undeclared(),
                EvaluationSession.unstoredAndLocal(study.settings()),
                List.of(),
                plugins,
                Optional.empty(),
                Progress.NONE)) {
            return FixedSizeSampling.run(session, RunSettings.ofFinishedRuns(study.settings()), plan)
                    .result();
        }
    }
}
