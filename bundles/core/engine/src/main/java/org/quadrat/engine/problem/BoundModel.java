package org.quadrat.engine.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Origin;
import org.quadrat.api.RunFailedException;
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
    private final DerivedInputs derived;
    private final List<Note> ofLabels;

    /** For each of the model's inputs, its place among the study's. */
    private final int[] columns;

    /** The outputs that the model declares to be only 0 or 1. */
    private final int[] events;

    /**
     * Matches the inputs.
     *
     * @param blame names the model in the message of a failure
     * @throws InvalidInputException if the model reads an input that the study lacks
     */
    BoundModel(Model model, Blame blame, Study study, JointDistribution joint) {
        List<String> inputs = joint.columnNames();
        derived = joint.derived();
        this.model = model;
        this.blame = blame;
        List<String> outputs = blame.call(model::outputs);
        events = blame.call(() -> IntStream.range(0, outputs.size())
                .filter(k -> model.isEvent(outputs.get(k)))
                .toArray());
        Map<String, Integer> places = new HashMap<>();
        inputs.forEach(name -> places.put(name, places.size()));
        Origin origin = study.integrand().map(Spec::origin).orElse(Origin.NONE);
        columns = VectorInputs.expand(blame.call(model::inputs), study.constants()).stream()
                .mapToInt(input -> Optional.ofNullable(places.get(input.name()))
                        .orElseThrow(() -> origin.error(blame.who() + " needs the input " + Wording.quote(input.name())
                                + ", but the study has only " + Wording.list(inputs)
                                + "; add it, or leave [inputs] out")))
                .toArray();
        ofLabels = IntStream.of(columns)
                .filter(j -> j < joint.size() && !joint.labels(j).isEmpty() && !blame.call(model::usesLabels))
                .mapToObj(j -> Note.warning("The model takes only numbers, so it gets " + inputs.get(j) + " as "
                        + Wording.list(IntStream.range(0, joint.labels(j).size())
                                .mapToObj(
                                        k -> (k + 1) + " for " + joint.labels(j).get(k))
                                .toList())
                        + ". To choose the numbers, give values in place of labels."))
                .toList();
    }

    public Model model() {
        return model;
    }

    public Blame blame() {
        return blame;
    }

    /** Returns what the reader of a result should know about the model, as of now. */
    public List<Note> notes() {
        return Stream.concat(blame.call(model::notes).stream(), ofLabels.stream())
                .toList();
    }

    /** Returns a step that subsample out the model's inputs, and gives them to {@code evaluator} as a batch. */
    public ResponseFunction.Step step(Consumer<Batch> evaluator) {
        return (firstRun, rows, random, results) -> {
            double[][] all = derived.appendedTo(random, rows);
            double[][] own = new double[columns.length][];
            Arrays.setAll(own, j -> all[columns[j]]);
            Batch batch = new Batch(firstRun, rows, own, results);
            blame.run(() -> evaluator.accept(batch));
            IntStream.of(events).forEach(k -> requireEvent(batch, k));
            return batch.failures();
        };
    }

    private void requireEvent(Batch batch, int output) {
        double[] values = batch.output(output);
        for (int row = 0; row < batch.rows(); row++) {
            if (values[row] != 0
                    && values[row] != 1
                    && Double.isFinite(values[row])
                    && !batch.failures().containsKey(row)) {
                throw new RunFailedException(blame.who() + " gave " + Wording.number(values[row]) + " for "
                        + Wording.quote(model.outputs().get(output)) + " in run " + (batch.firstRun() + row)
                        + ", but says that it is an event, which must be 0 or 1");
            }
        }
    }
}
