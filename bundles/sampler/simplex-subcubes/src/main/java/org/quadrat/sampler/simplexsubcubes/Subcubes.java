package org.quadrat.sampler.simplexsubcubes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.WeightedDesign;
import org.quadrat.lib.simplex.Arrangement;
import org.quadrat.lib.strata.Strata;

/**
 * A cell's weight is d! k<sup>-d</sup> over the factorials of its k counts, equation (4.8), worked out in logarithms.
 */
final class Subcubes implements WeightedDesign {
    /** Up to so many coordinates, the weights are worked out once. */
    private static final long TABULATED = 1 << 22;

    private final int dimension;
    private final long k;
    private final long size;
    private final Arrangement arrangement;
    private final double[] logFactorials;
    private final double[] table;

    Subcubes(int dimension, long k, Arrangement arrangement) {
        this.dimension = dimension;
        this.k = k;
        this.arrangement = arrangement;
        size = Compositions.count(dimension, k);
        logFactorials = IntStream.rangeClosed(0, dimension)
                .mapToDouble(i -> LogGamma.value(i + 1.0))
                .toArray();
        table = new double[size * (dimension + 4) <= TABULATED ? (int) size : 0];
        compute(0, table.length, table, 0);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Set<Guarantee> guarantees() {
        return arrangement.keeping(Set.of(Guarantee.UNBIASED));
    }

    /**
     * Equation (2.15b), whose factor before the sum must be 1/4, not 1/N as printed. Without the table, the sum is
     * bounded by the heaviest weight.
     */
    @Override
    public List<Note> notes() {
        double n = (double) size;
        double excess = (table.length > 0
                        ? DoubleStream.of(table)
                                .map(weight -> Math.pow(weight - 1 / n, 2))
                                .sum()
                        : Math.min(1, Math.exp(logHeaviest())) - 1 / n)
                / 4;
        List<Note> notes = new ArrayList<>(arrangement.notes());
        notes.add(Note.info(
                "With k=" + k + ", at worst one replicate's estimate of a cdf value p has the variance p(1-p)/" + size
                        + " + " + Wording.rounded(Math.max(0, excess), 2) + "; the first term is random sampling's."));
        if (2L * dimension > k) {
            notes.add(
                    Note.warning(
                            "The number of inputs, " + dimension + ", is not small beside k=" + k
                                    + ", so the weights are very unequal and this may be worse than random sampling; try simplex-map."));
        }
        return notes;
    }

    private double logHeaviest() {
        return logFactorials[dimension] - dimension * Math.log((double) k);
    }

    @Override
    public void weights(long firstRow, int rows, double[] into, int offset) {
        if (table.length > 0) {
            System.arraycopy(table, (int) firstRow, into, offset, rows);
        } else {
            compute(firstRow, rows, into, offset);
        }
    }

    private void compute(long firstRow, int rows, double[] into, int offset) {
        Compositions cell = new Compositions(dimension, firstRow);
        for (int i = 0; i < rows; i++, cell.advance()) {
            double logarithm = logHeaviest();
            for (int start = 0, j = 1; j <= dimension; j++) {
                if (j == dimension || cell.intervals[j] != cell.intervals[start]) {
                    logarithm -= logFactorials[j - start];
                    start = j;
                }
            }
            into[offset + i] = Math.exp(logarithm);
        }
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        Strata strata = new Strata(k);
        RandomKey jitter = key.child(0);
        return (firstRow, rows, columns, offset) -> {
            Compositions cell = new Compositions(dimension, firstRow);
            arrangement.fill(
                    (row, point) -> {
                        for (int j = 0; j < point.length; j++) {
                            point[j] = strata.point(cell.intervals[j], jitter.bits(row * point.length + j));
                        }
                        cell.advance();
                    },
                    key.child(1),
                    firstRow,
                    rows,
                    columns,
                    offset);
        };
    }
}
