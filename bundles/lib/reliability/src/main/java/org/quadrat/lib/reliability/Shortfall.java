package org.quadrat.lib.reliability;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.probability.Event;

/**
 * Gives a branch, or a whole event, one number for each run, which is negative exactly where it occurs. Margins may
 * have different units, so each is first divided by its own spread.
 */
public final class Shortfall {
    private final Event event;
    private final double[] spreads;

    /** Takes the spreads of the margins from some runs. */
    public Shortfall(Event event, List<Run> runs) {
        this.event = event;
        spreads = IntStream.range(0, event.margins())
                .mapToDouble(k -> spread(runs.stream()
                        .mapToDouble(run -> run.margins()[k])
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray()))
                .toArray();
    }

    /** Returns the distance between the quartiles, or for a margin that seldom varies the size of its values. */
    private static double spread(double[] sorted) {
        int n = sorted.length;
        return n == 0
                ? 1
                : DoubleStream.of(sorted[3 * n / 4] - sorted[n / 4], Math.abs(sorted[n / 2]))
                        .filter(spread -> spread > 0)
                        .findFirst()
                        .orElse(1);
    }

    /** Returns the greatest shortfall of the branch's conditions. */
    public double of(Event.Branch branch, double[] margins) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (Event.Condition condition : branch.conditions()) {
            double shortfall = condition.shortfall(margins);
            double scaled = shortfall / spreads[condition.margin()];
            greatest = Math.max(greatest, shortfall < 0 ? Math.min(scaled, -Double.MIN_VALUE) : Math.abs(scaled));
        }
        return greatest;
    }

    /** Returns the least shortfall of the event's branches. */
    public double of(double[] margins) {
        double least = Double.POSITIVE_INFINITY;
        for (Event.Branch branch : event.branches()) {
            least = Math.min(least, of(branch, margins));
        }
        return least;
    }
}
