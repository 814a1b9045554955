package org.quadrat.engine.estimation;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.study.Interval;
import org.quadrat.lib.statistics.Binomial;

/**
 * Widens the interval of an event's probability. It always reaches {@link Evidence#unseenShare} to each side. Where few
 * runs fell on one side of the event, it also holds the exact interval for as many independent runs (Clopper and
 * Pearson 1934).
 */
final class BinomialBound implements Safeguard {
    @Override
    public Optional<Finding> check(Evidence evidence, Interval interval) {
        if (!evidence.isEvent()) {
            return Optional.empty();
        }
        Interval widened = evidence.widened(interval, evidence.data().range() * evidence.unseenShare());
        double runs = evidence.data().effectiveRuns();
        double hits = evidence.data().mean() * runs;
        if (Math.min(hits, runs - hits) >= FEW_HITS || hits <= 0 || hits >= runs) {
            return Optional.of(new Finding(widened, List.of(), false));
        }
        Interval exact = Binomial.interval(hits, runs, evidence.tail());
        return Optional.of(
                new Finding(
                        new Interval(
                                Math.min(widened.lower(), exact.lower()), Math.max(widened.upper(), exact.upper())),
                        Note.detail(
                                "few runs fell on one side of this event, so its interval is widened to the exact binomial one.")));
    }
}
