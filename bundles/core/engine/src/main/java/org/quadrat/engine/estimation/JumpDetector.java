package org.quadrat.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Interval;
import org.quadrat.engine.summary.OutputSummaries;
import org.quadrat.engine.summary.RetainedRuns;
import org.quadrat.lib.statistics.Gaps;
import org.quadrat.lib.statistics.Jumps;

/** Searches the kept runs for abrupt changes in the outputs. */
public final class JumpDetector {
    /** A jump with no more kept runs than this beyond it cannot be told from a tail. */
    private static final int TOO_FEW = 4;

    /** Runs stand apart from the rest beyond so many times the rest's own range. */
    private static final double APART = 3;

    /** A gap is named where it is so many times the jump along an input, and so is not just that jump again. */
    private static final double ANOTHER = 1.25;

    private final RetainedRuns kept;
    private final OutputSummaries tally;
    private final List<Jumps.Axis> axes = new ArrayList<>();

    public JumpDetector(RetainedRuns kept, OutputSummaries tally) {
        this.kept = kept;
        this.tally = tally;
    }

    public Jump.Search in(int index, String output) {
        return least -> {
            if (!kept.showsEffects()) {
                return Optional.empty();
            }
            double[] sorted = kept.values(output);
            Arrays.sort(sorted);
            // The search is costly, and no jump is greater than the range.
            Optional<Jump> jump =
                    sorted[sorted.length - 1] - sorted[0] > least ? jump(output, least) : Optional.empty();
            return gap(sorted, least)
                    .filter(gap -> gap.factor()
                            > jump.map(found -> ANOTHER * found.factor()).orElse(0.0))
                    .or(() -> jump)
                    .or(() -> outliers(sorted, tally.output(index).usualExtremes(), least));
        };
    }

    private static Optional<Jump> gap(double[] sorted, double least) {
        double size = Gaps.greatest(sorted);
        return size > least
                ? Optional.of(new Jump("its values have a gap of about " + Wording.rounded(size, 2), size / least))
                : Optional.empty();
    }

    /** Few runs cannot tell a steep stretch from a jump, nor need they: it misleads the replicates in the same way. */
    private Optional<Jump> jump(String output, double least) {
        double[] weights = kept.weights();
        for (String input : kept.inputs().subList(axes.size(), kept.inputs().size())) {
            axes.add(new Jumps.Axis(kept.values(input), kept.symbols(input), weights));
        }
        return Jumps.greatest(axes, kept.values(output), weights, least)
                .map(jump -> new Jump(
                        "it changes abruptly, by about " + Wording.rounded(jump.size(), 2) + ", along "
                                + Wording.quote(kept.inputs().get(jump.input())),
                        jump.size() / least));
    }

    /** Each of some large replicates may have a few runs beyond a jump, though hardly any of them were kept. */
    private Optional<Jump> outliers(double[] sorted, Interval extremes, double least) {
        if (sorted.length <= 4 * TOO_FEW || tally.runs() - tally.failed() == sorted.length) {
            return Optional.empty();
        }
        double low = sorted[TOO_FEW];
        double high = sorted[sorted.length - 1 - TOO_FEW];
        double size = Math.max(low - extremes.lower(), extremes.upper() - high);
        return size > Math.max(least, APART * (high - low))
                ? Optional.of(new Jump(
                        "a few of its runs lie " + Wording.rounded(size, 2) + " beyond the rest", size / least))
                : Optional.empty();
    }
}
