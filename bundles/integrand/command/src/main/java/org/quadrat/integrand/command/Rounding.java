package org.quadrat.integrand.command;

import java.util.HashMap;
import java.util.Map;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;

/** Warns of a format that takes so many digits from a value that the program sees another distribution. Thread-safe. */
final class Rounding implements Placeholders.Listener {
    /** Rounding by this share of an input's range adds about 0.04% to a uniform variance (Sheppard's correction). */
    private static final double TOLERATED = 0.01;

    private record Seen(double min, double max, double error) {
        Seen plus(Seen other) {
            return new Seen(Math.min(min, other.min), Math.max(max, other.max), Math.max(error, other.error));
        }

        /** A value that has not varied, such as a constant, is compared with its own size. */
        boolean isCoarse() {
            return error > TOLERATED * (max > min ? max - min : Math.abs(max) / 10);
        }
    }

    private final Map<String, Seen> seen = new HashMap<>();
    private final Remarks remarks;

    Rounding(Remarks remarks) {
        this.remarks = remarks;
    }

    @Override
    public synchronized void formatted(String placeholder, double value, double written) {
        Seen before = seen.get(placeholder);
        Seen now = seen.merge(placeholder, new Seen(value, value, Math.abs(written - value)), Seen::plus);
        String topic = "rounding of " + placeholder;
        if (now.isCoarse()) {
            remarks.add(
                    topic,
                    Note.warning(
                            "The format of " + placeholder + " leaves too few digits: the program was given "
                                    + "values that are off by " + Wording.rounded(now.error(), 2)
                                    + ". Give more decimals, use the type e, or give just the width, for as many digits as fit."));
        } else if (before != null && before.isCoarse()) {
            // The first few values may lie close together by chance.
            remarks.withdraw(topic);
        }
    }
}
