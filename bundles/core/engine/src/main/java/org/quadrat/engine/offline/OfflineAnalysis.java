package org.quadrat.engine.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.RecordedRuns;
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
    private final Plugins plugins;
    private final DesignFile design;
    private final Problem problem;
    private final boolean inputsKnown;
    private final Settings settings;
    private final List<Note> notes = new ArrayList<>();

    /**
     * Matches the tables to each other and to the study.
     *
     * @throws InvalidInputException if they do not fit
     */
    public OfflineAnalysis(Study study, DataTable givenDesign, DataTable givenResults, Plugins plugins) {
        DataTable designFile = givenDesign.coded(study::labels);
        DataTable resultsFile = givenResults.coded(study::labels);
        this.plugins = plugins;
        if (resultsFile.weightColumn().isPresent()
                && designFile.find("replicate").isEmpty()) {
            throw new InvalidInputException(resultsFile.file() + " has the columns of a design, and "
                    + designFile.file() + " has not; name the design first");
        }
        Optional<Problem> known = Problem.ofKnown(study, plugins);
        inputsKnown = known.isPresent();
        ColumnMatcher columns = new ColumnMatcher(designFile, study, known, designFile.equals(resultsFile));
        Map<String, Integer> outputs = columns.outputs(resultsFile);
        design = new DesignFile(
                designFile,
                List.copyOf(columns.inputs().values()),
                List.copyOf(columns.inputs().keySet()));
        Set<String> events = known.stream()
                .flatMap(original -> original.response().outputs().stream())
                .filter(ResponseFunction.Output::event)
                .map(ResponseFunction.Output::name)
                .collect(Collectors.toSet());
        // What was computed elsewhere takes the place of a formula of the same name.
        Study replayed = Study.EMPTY
                .plusNotes(study.notes())
                .plusConstants(study.constants())
                .plusInputs(known.map(Problem::declared).orElseGet(design::standInInputs))
                .plusGroups(study.groups())
                .plusSeries(study.series())
                .withModel(new ResultsFile(design, resultsFile, outputs, events::contains))
                .plusFormulas(study.formulas().stream()
                        .filter(formula -> !outputs.containsKey(formula.name()))
                        .toList());
        Problem resolved = Problem.of(
                study.dependence().stream().reduce(replayed, Study::plusDependence, (first, second) -> second),
                plugins);
        problem = inputsKnown ? resolved : resolved.undeclared();

        Settings given = study.settings();
        boolean isBudget =
                given.has(Settings.RUNS) && design.replicates() == 1 && !RunSettings.asksForReplicates(given);
        settings = isBudget ? given.withRuns(design.n) : given.without(Settings.RUNS);
        notes.addAll(columns.notes());
        given.find(Settings.REPLICATES)
                .filter(planned -> planned > design.replicates())
                .ifPresent(planned -> notes.add(Note.warning("The design has "
                        + Wording.count(design.replicates(), "replicate") + ", where " + planned + " were planned.")));
        known.ifPresent(original -> notes.addAll(original.modelNotes()));
    }

    /** Estimates every output. */
    public Result result(EstimatorRequest.Purpose purpose) {
        RunSettings resolved = RunSettings.ofFinishedRuns(settings, purpose);
        List<Note> all = new ArrayList<>(notes);
        if (!inputsKnown && resolved.estimator().isPresent()) {
            all.add(
                    Note.warning(
                            "With no study, each input is taken as uniform "
                                    + (design.isInUnitCube() ? "between 0 and 1" : "over the range of its column")
                                    + ", and as independent of the others. A fit's figures rest on that; name the distributions with --study."));
        }
        Plan plan = DesignVerifier.of(problem, design, settings, inputsKnown, plugins, all);
        try (EvaluationSession session = session()) {
            return FixedSizeSampling.run(session, resolved, plan).result();
        }
    }

    /** Returns the runs one by one, with the study's formulas computed. */
    public RecordedRuns runs() {
        Plan plan = DesignVerifier.unverified(problem, design, notes);
        try (EvaluationSession session = session()) {
            return FixedSizeSampling.record(session, plan);
        }
    }

    private EvaluationSession session() {
        return new EvaluationSession(
                problem,
                EvaluationSession.unstoredAndLocal(settings),
                List.of(),
                plugins,
                Optional.empty(),
                Progress.NONE);
    }
}
