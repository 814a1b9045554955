package org.quadrat.probability.importance;

import org.quadrat.api.probability.ProbabilityRequest;

/** Divides the runs between the search and the final replicates. */
final class Budget {
    static final int LEAST = 200;

    private static final int USUAL_ROUND = 256;
    private static final int LARGEST_ROUND = 1024;
    private static final int MOST_ROUNDS = 16;

    private Budget() {}

    /** Returns the runs in a round. The usual eight rounds take 40% of a budget, or up to 60% of a small one. */
    static int roundSize(ProbabilityRequest request) {
        long runs = request.runs();
        long size = Math.max(runs / 20, Math.min(3 * runs / 40, 3 * USUAL_ROUND / 4));
        return (int) Math.min(size, request.relativeTolerance().isPresent() ? USUAL_ROUND : LARGEST_ROUND);
    }

    /** Returns the most rounds before the last. They leave at least a third of the runs. */
    static int mostRounds(ProbabilityRequest request) {
        return (int) Math.min(MOST_ROUNDS, 2 * request.runs() / 3 / roundSize(request));
    }

    /** So many replicates of so many points. */
    record Replicates(int count, long size) {
        long runs() {
            return count * size;
        }
    }

    /**
     * Divides nearly all of some runs into 10 to 19 replicates. Their size is a power of two, for which Sobol' points
     * are best, unless that would leave more than a few hundred runs over.
     */
    static Replicates replicates(long runs) {
        long size = Long.highestOneBit(runs / 10);
        int count = (int) (runs / size);
        return new Replicates(count, size <= 1024 ? size : runs / count);
    }
}
