package org.quadrat.probability.importance;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.probability.ProbabilityEstimate;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.lib.reliability.Exploration;
import org.quadrat.lib.reliability.Mixture;
import org.quadrat.lib.reliability.Run;
import org.quadrat.lib.reliability.SubsetChain;

/**
 * Looks for failure regions that the search has missed. With many inputs, a few hundred runs a round cannot tell many
 * regions apart, and the search may settle on some of them. Subset simulation is less accurate, but does not fit
 * anything, and so it has no such tendency. Its failures should lie where the mixture draws often. The share of them
 * that do not is an estimate of the share of the probability that has been missed.
 */
final class CrossCheck {
    /** With fewer inputs, the wide part of the search finds separate regions by itself. */
    private static final int FEWEST_INPUTS = 9;

    /** A point is missed if this share of the probability, lying at such points, would get less than one final run. */
    private static final double MISSED_WEIGHT = 0.02;

    private static final double LEAST_MISSED_SHARE = 0.04;

    private final SubsetChain chain;

    private CrossCheck(SubsetChain chain) {
        this.chain = chain;
    }

    /**
     * Makes the check's runs, up to a budget, unless there are few inputs or each branch is known to have one region.
     */
    static Optional<CrossCheck> ifNeeded(ProbabilityRequest request, Exploration exploration, int budget) {
        if (request.limitState().dimension() < FEWEST_INPUTS
                || exploration.hasOnlyPlanes()
                || !exploration.hasFailed()) {
            return Optional.empty();
        }
        int levels = (int) Math.ceil(-Math.log10(exploration.probability()) + 0.3);
        return Optional.of(new CrossCheck(new SubsetChain(
                request.limitState(),
                Math.max(10, budget / Math.max(2, levels)),
                budget,
                request.key().child("check"))));
    }

    long runs() {
        return chain.runs();
    }

    /**
     * Returns the estimate with a note of the check. If that has found a missed region, the interval is widened for it.
     */
    ProbabilityEstimate judge(ProbabilityEstimate estimate, Mixture proposal, long finalRuns) {
        EstimatedValue probability = estimate.probability();
        List<Run> failures = chain.failedRuns();
        if (probability.standardError().isEmpty()) {
            return estimate;
        }
        if (failures.isEmpty()) {
            return estimate.plusNotes(
                    List.of(
                            Note.warning(
                                    "With so many inputs the search can miss a failure region, and the cross-check by subset simulation had too few runs to reach any. Use more runs.")));
        }
        double limit = Math.log(MISSED_WEIGHT * (double) finalRuns * probability.value());
        double missed = failures.stream()
                        .filter(run -> proposal.logWeight(run.point()) > limit)
                        .count()
                / (failures.size() + 1.0);
        if (missed < LEAST_MISSED_SHARE) {
            return estimate.plusNotes(List.of(Note.info("A cross-check by subset simulation, with " + runs()
                    + " of the runs, met no failure region that the search had missed.")));
        }
        Interval interval = probability.interval().orElseThrow();
        double upper = Math.min(1, interval.upper() / (1 - Math.sqrt(missed)));
        return new ProbabilityEstimate(
                        new EstimatedValue(
                                probability.value(),
                                probability.standardError(),
                                Optional.of(new Interval(interval.lower(), upper))),
                        estimate.modes(),
                        estimate.notes(),
                        estimate.method())
                .plusNotes(
                        List.of(
                                Note.warning(
                                        "The search seems to have missed a failure region, so the estimate may be too low. In a cross-check by subset simulation, "
                                                + Math.round(100 * missed)
                                                + "% of the failures lay where it hardly draws. The interval has been widened upwards by a rough allowance. "
                                                + "Use more runs, or write the separate ways to fail as one event with or, so that each is searched by itself.")));
    }
}
