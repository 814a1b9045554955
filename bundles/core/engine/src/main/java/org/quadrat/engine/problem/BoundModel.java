package org.quadrat.engine.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Model;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Study;

/** A study's model, with the inputs that it reads matched by name to the study's own. */
public final class BoundModel {
    private final Model model;
    private final Blame blame;

    /** For each of the model's inputs, its place among the study's. */
    private final int[] columns;

    /**
     * Matches the inputs.
     *
     * @param blame names the model in the message of a failure
     * @throws InvalidInputException if the model reads an input that the study lacks
     */
    BoundModel(Model model, Blame blame, Study study, List<String> inputs) {
        this.model = model;
        this.blame = blame;
        Map<String, Integer> places = new HashMap<>();
        inputs.forEach(name -> places.put(name, places.size()));
        Origin origin = study.integrand().map(Spec::origin).orElse(Origin.NONE);
        columns = VectorInputs.expand(blame.call(model::inputs), study.constants()).stream()
                .mapToInt(input -> Optional.ofNullable(places.get(input.name()))
                        .orElseThrow(() -> origin.error(blame.who() + " needs the input " + Wording.quote(input.name())
                                + ", but the study has only " + Wording.list(inputs)
                                + "; add it, or leave [inputs] out")))
                .toArray();
    }

    public Model model() {
        return model;
    }

    public Blame blame() {
        return blame;
    }

    /** Returns what the reader of a result should know about the model, as of now. */
    public List<Note> notes() {
        return blame.call(model::notes);
    }

    /** Returns a step that subsample out the model's inputs, and gives them to {@code evaluator} as a batch. */
    public ResponseFunction.Step step(Consumer<Batch> evaluator) {
        return (firstRun, rows, all, results) -> {
            double[][] own = new double[columns.length][];
            Arrays.setAll(own, j -> all[columns[j]]);
            Batch batch = new Batch(firstRun, rows, own, results);
            blame.run(() -> evaluator.accept(batch));
            return batch.failures();
        };
    }
}
