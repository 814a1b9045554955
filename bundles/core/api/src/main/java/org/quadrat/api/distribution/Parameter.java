package org.quadrat.api.distribution;

import org.quadrat.api.plugin.Option;

/**
 * One of the numbers that pick a member of a family. A family that lists them can also be given by its percentiles, or
 * by its mean and standard deviation, and can be fitted to data.
 *
 * @param kind tells a search where to start, and which values are possible
 */
public record Parameter(Option<Double> option, Parameter.Kind kind) {
    /** What a parameter stands for. */
    public enum Kind {
        /** A typical value, such as the mean or the mode. */
        LOCATION,
        /** The logarithm of a typical value. */
        LOG_LOCATION,
        /** The least value. */
        MINIMUM,
        /** The greatest value. */
        MAXIMUM,
        /** A positive number in the units of the values. */
        SCALE,
        /** A positive number with no unit. */
        SHAPE,
        /** A number between 0 and 1. */
        PROBABILITY
    }
}
