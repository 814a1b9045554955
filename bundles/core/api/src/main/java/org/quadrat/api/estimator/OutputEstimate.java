package org.quadrat.api.estimator;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.study.FittedModel;

/**
 * What an estimator has found for one output.
 *
 * @param mean the estimate of the output's mean
 * @param variance the variance of that estimate, which is the square of its standard error; NaN if it is unknown
 * @param degreesOfFreedom those of Student's distribution for the interval; positive where the variance is known
 * @param notes sentences that go on after the output's name and a colon
 * @param estimator the name of another estimator that gave the mean, if the work was passed on
 * @param allowsForJumps whether the variance already allows for any jump that the runs show, as one from a fit's errors
 *     does. If not, the engine searches for jumps and widens the interval
 * @param distribution whatever it has found beyond the mean
 */
public record OutputEstimate(
        double mean,
        double variance,
        double degreesOfFreedom,
        List<Note> notes,
        Optional<String> estimator,
        boolean allowsForJumps,
        DistributionEstimate distribution,
        Optional<FittedModel> fit) {
    public OutputEstimate {
        if (variance < 0 || (variance >= 0 && !(degreesOfFreedom > 0))) {
            throw new IllegalArgumentException(
                    "the variance must not be negative, and needs positive degrees of freedom, but they are " + variance
                            + " and " + degreesOfFreedom);
        }
        notes = List.copyOf(notes);
    }

    /** Creates the estimate of a mean alone. */
    public OutputEstimate(double mean, double variance, double degreesOfFreedom, List<Note> notes) {
        this(
                mean,
                variance,
                degreesOfFreedom,
                notes,
                Optional.empty(),
                false,
                DistributionEstimate.NONE,
                Optional.empty());
    }

    /** Returns this estimate with figures of the output's distribution. */
    public OutputEstimate withDistribution(DistributionEstimate figures) {
        return new OutputEstimate(mean, variance, degreesOfFreedom, notes, estimator, allowsForJumps, figures, fit);
    }
}
