package org.quadrat.api.surrogate;

import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A surrogate whose form has been settled on some runs: its kernel's parameters, say, or its terms. Given that form, it
 * can be fitted to any values at the same points. Immutable; several threads use it at once.
 */
public interface Fit {
    /** Returns what was fitted, as a phrase such as "a sparse polynomial of 12 terms". */
    String description();

    /**
     * Returns for each run its value less its prediction by a fit that has not seen it. Every error bar rests on these.
     * If the form is so flexible that it has learnt the runs, it must be settled anew without them.
     */
    double[] leaveOneOutErrors();

    /**
     * Returns this form fitted to each of several sets of values, which stand in place of the
     * {@link TrainingData#values}. They differ from those by about the leave-one-out errors, so a fit that is not
     * linear in its values may use its linear approximation.
     */
    Predictor predictor(double[][] values);

    /**
     * Returns the weights w for which the sum of w(i) y(i) is the exact mean of the fit to the values y, where the
     * inputs are independent. Without them the mean is found by sampling, which is less accurate.
     */
    default Optional<double[]> meanWeights() {
        return Optional.empty();
    }

    /** Returns how large an error is to be expected at each of some points, up to a common factor. */
    default double[] errorScales(double[][] points) {
        return DoubleStream.generate(() -> 1).limit(points[0].length).toArray();
    }

    /** Returns the like of {@link #errorScales} for each of the {@link #leaveOneOutErrors}, with the same factor. */
    default double[] leaveOneOutScales() {
        return DoubleStream.generate(() -> 1).limit(leaveOneOutErrors().length).toArray();
    }
}
