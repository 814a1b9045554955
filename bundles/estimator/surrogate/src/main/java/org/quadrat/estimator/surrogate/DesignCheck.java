package org.quadrat.estimator.surrogate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.estimator.Runs;

/**
 * Finds the places where a fit would have to guess, because the runs do not reach them. Its errors cannot show those.
 */
final class DesignCheck {
    /** A continuous input with fewer distinct values than this was set to levels, as in a factorial design. */
    private static final int FEWEST_VALUES = 8;

    private DesignCheck() {}

    /**
     * Returns the warnings that a fit to these runs needs.
     *
     * @throws InvalidInputException if an input that should vary has the same value in every run
     */
    static List<Note> notes(EstimatorRequest request, Runs runs, double[][] inputs, InputScales scales) {
        List<String> narrow = new ArrayList<>();
        List<String> levelled = new ArrayList<>();
        List<String> seldom = new ArrayList<>();
        // Independent runs leave out more than 12 / n of an input's probability less than once in 10,000 times.
        double most = Math.max(0.02, 12.0 / runs.size());
        for (int j = 0; j < inputs.length; j++) {
            String name = runs.inputs().get(j);
            double[] values = DoubleStream.of(inputs[j]).sorted().distinct().toArray();
            double missed = request.inputs()
                    .distribution(j)
                    .map(distribution -> 1
                            - distribution.cdf(values[values.length - 1])
                            + distribution.cdf(Math.nextDown(values[0])))
                    .orElse(0.0);
            if (values.length == 1 && missed > Math.min(0.999, most)) {
                throw new InvalidInputException(
                        "the input " + Wording.quote(name) + " is " + Wording.number(values[0])
                                + " in every run, so no fit can tell what it does; move it to [constants], or add runs in which it varies");
            }
            long unusual = runs.size()
                    - Collections.max(DoubleStream.of(inputs[j])
                            .boxed()
                            .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                            .values());
            if (unusual > 0 && unusual < Math.min(FEWEST_VALUES, runs.size() / 4)) {
                seldom.add(name + " (" + Wording.count(unusual, "run") + ")");
            }
            if (missed > most) {
                narrow.add(name + " (" + Wording.rounded(100 * missed, 2) + "%)");
            } else if (!scales.all().get(j).isDiscrete() && values.length < Math.min(FEWEST_VALUES, runs.size() / 2)) {
                levelled.add(name);
            }
        }
        List<Note> notes = new ArrayList<>();
        if (!narrow.isEmpty()) {
            notes.add(Note.warning("The runs leave out part of the probability of " + Wording.list(narrow)
                    + ". A fit extrapolates there, and its intervals do not allow for that."));
        }
        if (!levelled.isEmpty()) {
            notes.add(Note.warning("The runs have only a few values of " + Wording.list(levelled)
                    + ". A fit cannot be checked between those, so its intervals may be too short."));
        }
        if (!seldom.isEmpty()) {
            notes.add(
                    Note.warning(
                            "Only a few runs have another than the usual value of " + Wording.list(seldom)
                                    + ". A fit cannot tell what the other inputs do there, so its standard deviations and indices may be wrong; use more runs."));
        }
        if (runs.failed() > 0) {
            notes.add(
                    Note.warning(
                            "A fit covers the places of the failed runs too. It assumes that the output goes on there as it does at the runs around them,"
                                    + " which is right if they failed by accident, and wrong if they failed because something else happens there."));
        }
        return notes;
    }
}
