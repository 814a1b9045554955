package org.quadrat.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;

/**
 * The outcome of a run.
 *
 * @param evaluations calls of the model, failed ones included
 * @param failed runs that were left out of every estimate
 * @param outputs by name: the model's, then the formulas
 * @param correlations of the inputs that depend on each other, up to 30 of them
 */
public record Result(
        Sampling sampling,
        double confidence,
        long evaluations,
        long failed,
        double seconds,
        Map<String, Estimate> outputs,
        List<Correlation> correlations,
        List<Note> notes) {
    public Result {
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
        correlations = List.copyOf(correlations);
        notes = List.copyOf(notes);
    }

    /**
     * The estimate of one output.
     *
     * @throws InvalidInputException if there is none of that name
     */
    public Estimate output(String name) {
        Estimate estimate = outputs.get(name);
        if (estimate == null) {
            throw new InvalidInputException(Wording.unknown("output", name, outputs.keySet()));
        }
        return estimate;
    }
}
