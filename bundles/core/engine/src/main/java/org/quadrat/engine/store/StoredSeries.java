package org.quadrat.engine.store;

import java.util.List;
import java.util.Map;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Sampling;
import org.quadrat.engine.design.Plan;

/**
 * Reads what the text of a stored series says about it. That text is the sampler's, with marks that the engine has
 * added. Stores keep these marks, so their form never changes.
 *
 * @param sampler the sampler itself, without the marks
 * @param n the points in each replicate of the whole design, including those of earlier steps
 * @param replicates the highest replicate that has a run
 */
public record StoredSeries(Spec sampler, Kind kind, long n, long replicates, long seed) {
    private static final String BUDGET = "budget";

    /** What the runs were made for. */
    public enum Kind {
        /** Replicates of a sampler's design. */
        REPLICATES,
        /** One design, for a budget of runs. */
        BUDGET,
        /** A pick-and-freeze design, whose n counts runs and not pairs. */
        PAIRS,
        /** A pilot, or a stage of an adaptive method. */
        OTHER
    }

    static StoredSeries of(Sampling stored) {
        Spec marked = stored.sampler();
        Map<String, List<String>> marks = marked.values();
        Kind kind = marked.name().equals("pilot") || marks.containsKey("stage")
                ? Kind.OTHER
                : marks.containsKey("pairs") ? Kind.PAIRS : marks.containsKey(BUDGET) ? Kind.BUDGET : Kind.REPLICATES;
        long before = marks.containsKey("from") && kind != Kind.OTHER
                ? Long.parseLong(marks.get("from").get(0)) - 1
                : 0;
        return new StoredSeries(
                marked.without("from").without("pairs").without(BUDGET),
                kind,
                before + stored.n(),
                stored.replicates(),
                stored.seed().orElseThrow());
    }

    /**
     * Returns a budget's plan as the store is to know it. A later command can then tell it from one replicate of many.
     */
    public static Plan markedAsBudget(Plan plan) {
        return plan.shownAs(plan.sampling().sampler().with(BUDGET, "true"));
    }

    /** Returns whether the series is of this sampler, with the same options. */
    public boolean isOf(Spec other) {
        return sampler.toString().equals(other.toString());
    }
}
