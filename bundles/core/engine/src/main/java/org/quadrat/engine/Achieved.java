package org.quadrat.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Sample;
import org.quadrat.lib.statistics.Ranks;

/** The rank correlations that a design's points have, between inputs that are tied together. */
final class Achieved {
    private static final int MOST_INPUTS = 30;

    /** Whole replicates are read up to about so many points; of a larger one, so many rows at random. */
    private static final int POINTS = 20_000;

    private Achieved() {}

    /** A warning where a target is missed by more than chance explains. */
    static List<Note> notes(List<Correlation> correlations, long runs) {
        List<String> missed = correlations.stream()
                .filter(each -> Math.abs(each.achieved().orElse(Double.NaN)
                                - each.target().orElse(Double.NaN))
                        > 4 / Math.sqrt((double) Math.min(runs, POINTS / 2)))
                .map(each -> each.first() + " and " + each.second())
                .toList();
        return missed.isEmpty()
                ? List.of()
                : List.of(
                        Note.warning(
                                "The rank correlation of " + Wording.list(missed)
                                        + " is off its target. The target holds for the coordinates; ties in a discrete input weaken it."));
    }

    static List<Correlation> of(Sample sample, Inputs inputs) {
        List<Integer> tied = inputs.dependent().stream().limit(MOST_INPUTS).toList();
        if (tied.isEmpty()) {
            return List.of();
        }
        long n = sample.sampling().n();
        int count = (int) (n > POINTS ? POINTS : Math.min(sample.sampling().replicates(), POINTS / n) * n);
        int block = n > POINTS ? 1 : 256;
        double[][] values = new double[tied.size()][count];
        double[] weights = new double[count];
        double[][] columns = new double[inputs.size()][block];
        double[] blockWeights = new double[block];
        for (int first = 0; first < count; first += block) {
            int rows = Math.min(block, count - first);
            sample.fill(1 + (n > POINTS ? RandomKey.of(0).below(first, n) : first), rows, columns, blockWeights);
            System.arraycopy(blockWeights, 0, weights, first, rows);
            for (int i = 0; i < values.length; i++) {
                System.arraycopy(columns[tied.get(i)], 0, values[i], first, rows);
            }
        }
        Arrays.setAll(values, i -> Ranks.scores(values[i], weights));
        return IntStream.range(0, values.length)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, values.length)
                        .filter(b -> inputs.areTied(tied.get(a), tied.get(b)))
                        .mapToObj(b -> new Correlation(
                                inputs.names().get(tied.get(a)),
                                inputs.names().get(tied.get(b)),
                                inputs.rankCorrelation(tied.get(a), tied.get(b)),
                                Inference.known(Ranks.product(values[a], values[b])))))
                .toList();
    }
}
