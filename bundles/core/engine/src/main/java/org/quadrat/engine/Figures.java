package org.quadrat.engine;

import java.util.OptionalDouble;

/** Turns computed numbers into the figures of a result. */
final class Figures {
    private Figures() {}

    /** Returns the value as a figure, which is empty if the value is NaN or infinite. */
    static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
