package org.quadrat.engine.estimation;

import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Interval;

/**
 * Warns where an output is 0 in all but a few runs, as a loss from a rare failure is. Those few cannot show how large
 * such values get, so there is no way to tell how much wider the interval should be.
 */
final class MostlyZero implements Safeguard {
    @Override
    public Optional<Finding> check(Evidence evidence, Interval interval) {
        long nonzero = evidence.data().nonzero();
        return !evidence.isEvent() && nonzero < FEW_HITS && evidence.data().effectiveRuns() >= 4.0 * (double) nonzero
                ? Optional.of(new Finding(
                        interval,
                        Note.warning("it was other than 0 in only " + Wording.count(nonzero, "run")
                                + ", so the interval may be too short; use more runs.")))
                : Optional.empty();
    }
}
