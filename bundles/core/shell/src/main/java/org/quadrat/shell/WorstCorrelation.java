package org.quadrat.shell;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Sample;
import org.quadrat.lib.statistics.CorrelationMiss;

/** Reports the rank correlation of a small design that is furthest from its target. */
final class WorstCorrelation {
    /** {@link Sample#correlations} is sure to list every dependent pair among this many of the first inputs. */
    private static final int MOST_INPUTS = 30;

    /** With more runs, a chance correlation has a standard deviation below 0.016. */
    private static final int MOST_RUNS = 4096;

    private static final int ROWS_PER_BLOCK = 64;

    private WorstCorrelation() {}

    /** Returns a note on the worst pair, unless the design is large or no pair has a known target. */
    static Optional<Note> note(Sample sample, List<Correlation> dependent) {
        if (sample.sampling().runs() > MOST_RUNS) {
            return Optional.empty();
        }
        int runs = (int) sample.sampling().runs();
        List<String> names = sample.inputs().stream().limit(MOST_INPUTS).toList();
        double[][] columns = new double[names.size()][runs];
        double[] weights = new double[runs];
        double[][] block = new double[sample.inputs().size()][ROWS_PER_BLOCK];
        double[] blockWeights = new double[ROWS_PER_BLOCK];
        for (int first = 0; first < runs; first += ROWS_PER_BLOCK) {
            int rows = Math.min(ROWS_PER_BLOCK, runs - first);
            sample.fillRuns(first + 1L, rows, block, blockWeights);
            System.arraycopy(blockWeights, 0, weights, first, rows);
            for (int j = 0; j < columns.length; j++) {
                System.arraycopy(block[j], 0, columns[j], first, rows);
            }
        }
        String among = block.length > MOST_INPUTS ? "Among the first " + MOST_INPUTS + " inputs" : "Among all inputs";
        return CorrelationMiss.worst(names, columns, weights, dependent)
                .map(miss -> Note.info(among + ", the worst miss is that " + miss.describe() + "."));
    }
}
