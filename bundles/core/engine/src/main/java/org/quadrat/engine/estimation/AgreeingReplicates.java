package org.quadrat.engine.estimation;

import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.study.Interval;

/**
 * Widens the interval where all replicates gave the same mean although the runs differ, as a stratified design does on
 * a step function. The standard error is then 0, but every replicate may have missed the same small region. So the
 * interval allows for {@link Evidence#unseenShare} of the runs being off by the output's whole range.
 */
final class AgreeingReplicates implements Safeguard {
    @Override
    public Optional<Finding> check(Evidence evidence, Interval interval) {
        return evidence.replicatesAgree()
                ? Optional.of(
                        new Finding(
                                evidence.widened(interval, evidence.data().range() * evidence.unseenShare()),
                                Note.warning(
                                        "all replicates gave the same mean, so they show no error. The interval allows for a run that they all missed.")))
                : Optional.empty();
    }
}
