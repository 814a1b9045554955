package org.quadrat.engine.estimation;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.study.Interval;
import org.quadrat.engine.summary.ReplicateMeans;

/**
 * A check for one way in which Student's interval can mislead. Where it applies, it widens the interval or warns. The
 * safeguards are applied in the order that {@link StudentInterval} lists.
 */
interface Safeguard {
    /** An event with fewer hits than this has too skewed a mean for Student's interval alone. */
    int FEW_HITS = 30;

    /** Returns the finding for an output whose interval is {@code interval} so far, if the safeguard applies. */
    Optional<Finding> check(Evidence evidence, Interval interval);

    /**
     * What a safeguard has found.
     *
     * @param interval holds the one that it was given
     * @param notes sentences that go on after the output's name
     * @param doubtsError whether the standard error itself may be far too small
     */
    record Finding(Interval interval, List<Note> notes, boolean doubtsError) {
        Finding(Interval interval, Note note) {
            this(interval, List.of(note), false);
        }
    }

    /**
     * What is known of one output.
     *
     * @param isEvent whether it is only ever 0 or 1
     * @param halfWidth that of Student's interval
     * @param tail the chance that the interval leaves out on each side, which is 0.025 at 95%
     */
    record Evidence(
            ReplicateMeans data, boolean isEvent, double mean, double standardError, double halfWidth, double tail) {
        /**
         * Returns the share p of the inputs' probability that all N runs miss with the chance {@link #tail}. From (1
         * &minus; p)<sup>N</sup> = tail it is about &minus;ln(tail) / N, which is 3.7 / N at 95%.
         */
        double unseenShare() {
            return -Math.log(tail) / data.effectiveRuns();
        }

        /** Returns whether the standard error is no more than rounding. */
        boolean replicatesAgree() {
            return standardError <= 1e-15 * data.range();
        }

        /**
         * Returns the least interval that holds {@code interval}, and reaches {@code least} to each side of the mean.
         */
        Interval widened(Interval interval, double least) {
            return new Interval(Math.min(interval.lower(), mean - least), Math.max(interval.upper(), mean + least));
        }
    }
}
