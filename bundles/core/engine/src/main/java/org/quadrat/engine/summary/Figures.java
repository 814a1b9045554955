package org.quadrat.engine.summary;

import java.util.OptionalDouble;

/** Turns computed numbers into the figures of a result. */
public final class Figures {
    private Figures() {}

    /** Returns the value as a figure, which is empty if the value is NaN or infinite. */
    public static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
