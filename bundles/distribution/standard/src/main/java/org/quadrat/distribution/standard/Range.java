package org.quadrat.distribution.standard;

import java.util.function.Supplier;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;

/** The parameters min and max, in order. */
record Range(double min, double max) {
    Range {
        if (!(min <= max) || Double.isInfinite(max - min)) {
            throw new InvalidInputException("min must be at most max, and within 1e308 of it, but they are "
                    + Wording.number(min) + " and " + Wording.number(max));
        }
    }

    /** Returns the fixed value if min equals max, and otherwise the distribution given. */
    Distribution orFixed(Supplier<Distribution> spread) {
        return min == max ? new Degenerate(min) : spread.get();
    }

    /** The mode, if it lies in this range. */
    double holding(double mode) {
        if (mode < min || mode > max) {
            throw new InvalidInputException("mode must lie from min to max (" + Wording.number(min) + " to "
                    + Wording.number(max) + "), but is " + Wording.number(mode));
        }
        return mode;
    }

    /** The point at a fraction of the way from min to max. */
    double at(double fraction) {
        double x = min + (max - min) * fraction;
        return x > max ? max : x;
    }

    double fractionOf(double x) {
        return (x - min) / (max - min);
    }
}
