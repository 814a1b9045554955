package org.quadrat.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Correlation;
import org.quadrat.lib.statistics.Ranks;

/** The rank correlations that a design's points have, between inputs that are tied together. */
final class Achieved {
    private static final int MOST_INPUTS = 30;

    private Achieved() {}

    /** A warning where a target is missed by more than chance explains. */
    static List<Note> notes(List<Correlation> correlations, long runs) {
        List<String> missed = correlations.stream()
                .filter(each -> Math.abs(each.achieved().orElse(Double.NaN)
                                - each.target().orElse(Double.NaN))
                        > 4 / Math.sqrt((double) Math.min(runs, Picks.MOST_RUNS / 2)))
                .map(each -> each.first() + " and " + each.second())
                .toList();
        return missed.isEmpty()
                ? List.of()
                : List.of(
                        Note.warning(
                                "The rank correlation of " + Wording.list(missed)
                                        + " is off its target. The target holds for the coordinates; ties in a discrete input, or ranks from a small n, weaken it."));
    }

    static List<Correlation> of(Points points) {
        Inputs inputs = points.inputs();
        List<Integer> tied = inputs.dependent().stream().limit(MOST_INPUTS).toList();
        if (tied.isEmpty()) {
            return List.of();
        }
        Picks picks = Picks.of(points.sampling().n(), Picks.MOST_RUNS)
                .among(points.sampling().runs());
        double[] weights = new double[picks.count()];
        double[][] values = points.gather(picks, tied, weights);
        Arrays.setAll(values, i -> Ranks.scores(values[i], weights));
        return IntStream.range(0, values.length)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, values.length)
                        .filter(b -> inputs.areTied(tied.get(a), tied.get(b)))
                        .mapToObj(b -> new Correlation(
                                inputs.names().get(tied.get(a)),
                                inputs.names().get(tied.get(b)),
                                inputs.rankCorrelation(tied.get(a), tied.get(b)),
                                Figures.known(Ranks.product(values[a], values[b])))))
                .toList();
    }
}
