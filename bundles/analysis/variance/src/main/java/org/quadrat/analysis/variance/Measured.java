package org.quadrat.analysis.variance;

import java.util.Optional;

/** A figure with its error. Errors of different figures are taken as independent. */
record Measured(double value, double error) {
    static final Measured ZERO = new Measured(0, 0);
    static final Measured UNKNOWN = new Measured(Double.NaN, Double.NaN);

    static Measured exact(double value) {
        return new Measured(value, 0);
    }

    Measured plus(Measured other) {
        return new Measured(value + other.value, Math.hypot(error, other.error));
    }

    Measured minus(Measured other) {
        return plus(other.times(-1));
    }

    Measured times(double factor) {
        return new Measured(value * factor, error * Math.abs(factor));
    }

    /** Whether it is at least 0; empty if three errors leave that open. */
    Optional<Boolean> isNotNegative() {
        return Math.abs(value) > 3 * error || error == 0 ? Optional.of(value >= 0) : Optional.empty();
    }
}
