package org.quadrat.api.estimator;

import java.util.List;
import org.quadrat.api.Note;

/**
 * What an estimator has found for one output.
 *
 * @param mean the estimate of the output's mean
 * @param variance the variance of that estimate, which is the square of its standard error; NaN if it is unknown
 * @param degreesOfFreedom those of Student's distribution for the interval; positive where the variance is known
 * @param notes sentences that go on after the output's name and a colon
 */
public record OutputEstimate(double mean, double variance, double degreesOfFreedom, List<Note> notes) {
    public OutputEstimate {
        if (variance < 0 || (variance >= 0 && !(degreesOfFreedom > 0))) {
            throw new IllegalArgumentException(
                    "the variance must not be negative, and needs positive degrees of freedom, but they are " + variance
                            + " and " + degreesOfFreedom);
        }
        notes = List.copyOf(notes);
    }
}
