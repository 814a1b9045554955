package org.quadrat.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;

/** Makes a run out of a design and its results, so that they go through the very sums that {@code run} uses. */
final class Replay {
    private Replay() {}

    static Run of(Study study, DataTable designFile, DataTable resultsFile, Plugins plugins) {
        Optional<Problem> known = study.inputs().isEmpty()
                        && study.integrand().isEmpty()
                        && study.model().isEmpty()
                        && study.dependence().isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.of(study, plugins));
        Columns columns = Columns.of(designFile, resultsFile, known);
        RecordedDesign design = new RecordedDesign(
                designFile,
                List.copyOf(columns.inputs().values()),
                List.copyOf(columns.inputs().keySet()));
        Set<String> events = known.stream()
                .flatMap(problem -> problem.response().outputs().stream())
                .filter(Response.Output::event)
                .map(Response.Output::name)
                .collect(Collectors.toSet());
        // What was computed elsewhere takes the place of a formula of the same name.
        Study replayed = Study.EMPTY
                .withNotes(study.notes())
                .withConstants(study.constants())
                .withInputs(known.map(Problem::declared)
                        .orElseGet(() -> design.names.stream()
                                .map(name -> Input.uniform(name, 0, 1))
                                .toList()))
                .withModel(new RecordedResults(design, resultsFile, columns.outputs(), events::contains))
                .withFormulas(study.formulas().stream()
                        .filter(formula -> !columns.outputs().containsKey(formula.name()))
                        .toList());
        Problem problem = Problem.of(
                study.dependence().stream().reduce(replayed, Study::withDependence, (first, second) -> second),
                plugins);
        List<Note> notes = new ArrayList<>(columns.notes());
        study.settings()
                .find(Settings.REPLICATES)
                .filter(planned -> planned > design.replicates())
                .ifPresent(planned -> notes.add(Note.warning("The design has "
                        + Wording.count(design.replicates(), "replicate") + ", where " + planned + " were planned.")));
        known.ifPresent(original -> notes.addAll(original.response().notes()));
        return new Run(
                problem,
                plan(problem, design, study.settings(), known.isPresent(), plugins, notes),
                study.settings(),
                plugins,
                Optional.empty());
    }

    /**
     * The sampler is believed if it is named, can make this size and, where the seed and the inputs are known, makes
     * these very points.
     */
    private static Plan plan(
            Problem problem,
            RecordedDesign design,
            Settings settings,
            boolean inputsKnown,
            Plugins plugins,
            List<Note> notes) {
        Space space = new Space.Plain(problem.inputs());
        Spec sampler = settings.find(Settings.SAMPLER).orElseThrow();
        Optional<Long> seed = settings.find(Settings.SEED);
        if (!sampler.name().equals(Settings.AUTO) || seed.isPresent()) {
            Plan made = new Planner(plugins, space)
                    .plan(
                            List.of(sampler),
                            settings.withN(design.n)
                                    .withReplicates(design.replicates())
                                    .withSeed(seed.orElse(0L)))
                    .get(0);

            if (seed.isEmpty() || !inputsKnown) {
                notes.addAll(made.notes());
                return recorded(
                        design,
                        made.sampling().sampler(),
                        seed.orElse(Sampling.NO_SEED),
                        made.design().guarantees(),
                        space,
                        notes);
            }
            if (hasPoints(new Points(made, problem.inputs(), Workers.of(settings, plugins)), design)) {
                return made.withNotes(notes);
            }
            notes.add(Note.warning(
                    "The design's points are not those of " + made.sampling().sampler() + " with seed " + seed.get()
                            + " for this study; has one of them been edited?"));
        }
        notes.add(
                Note.info(
                        "Nothing is known of how this design was made. It is taken as unbiased, and its replicates, if a column marks them, as independent."));
        return recorded(
                design, Spec.parse(Sampling.EXTERNAL), Sampling.NO_SEED, Set.of(Guarantee.UNBIASED), space, notes);
    }

    private static Plan recorded(
            RecordedDesign design, Spec sampler, long seed, Set<Guarantee> guarantees, Space space, List<Note> notes) {
        return new Plan(
                new Sampling(sampler, design.n, design.replicates(), seed),
                design.asDesign(guarantees),
                space,
                true,
                notes,
                Optional.of(design::replicate));
    }

    private static boolean hasPoints(Points points, RecordedDesign design) {
        double[][] made = new double[design.names.size()][design.rows.length];
        for (int first = 0; first < design.rows.length; first += 4096) {
            points.fill(first, Math.min(4096, design.rows.length - first), made, first);
        }
        return IntStream.range(0, made.length)
                .allMatch(j ->
                        RecordedDesign.firstDifference(made[j], design.input(j)).isEmpty());
    }
}
