package org.quadrat.sampler.sobol;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.quadrat.api.Note;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;

/**
 * The first points of the sequence. Rows from a multiple of 2<sup>k</sup> up to the next differ only in their first k
 * digits.
 */
record Sequence(long size, Directions directions) implements Design {
    /** The tables of one replicate have at most so many entries in all, unless the columns are thousands. */
    private static final int ENTRIES = 1 << 17;

    private static final int BLOCK = 512;

    private boolean isBalanced() {
        return Long.bitCount(size) == 1;
    }

    @Override
    public Set<Guarantee> guarantees() {
        return isBalanced() ? Set.of(Guarantee.UNBIASED, Guarantee.LATIN) : Set.of(Guarantee.UNBIASED);
    }

    @Override
    public List<Note> notes() {
        long below = Long.highestOneBit(size);
        return isBalanced()
                ? List.of()
                : List.of(Note.info("Sobol' points are balanced only where n is a power of two, such as " + below
                        + " or " + 2 * below
                        + ". Other sizes bring no bias, but often a greater error than the power below."));
    }

    private int tabulated() {
        return Long.SIZE
                - Long.numberOfLeadingZeros(Math.min(size - 1, Math.max(64, ENTRIES / directions.dimension() / 2) - 1));
    }

    @Override
    public long preparationBytes() {
        return ((long) Long.BYTES * directions.dimension()) << tabulated();
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        int tabulated = tabulated();
        Scrambling[] scramblings = new Scrambling[directions.dimension()];
        Arrays.setAll(scramblings, j -> new Scrambling(key.child(j), tabulated));
        long mask = (1L << tabulated) - 1;
        return (firstRow, rows, columns, offset) -> {
            long[] heads = new long[Math.min(rows, BLOCK)];
            long[] fractions = new long[heads.length];
            for (int j = 0; j < scramblings.length; j++) {
                for (int done = 0, count; done < rows; done += count) {
                    long row = firstRow + done;
                    count = (int) Math.min(Math.min(BLOCK, rows - done), mask + 1 - (row & mask));
                    long digits = directions.point(j, row);
                    walk(j, row, digits & mask, count, heads);
                    scramblings[j].apply(heads, digits & ~mask, count, fractions);
                    write(fractions, count, columns[j], offset + done);
                }
            }
        };
    }

    private void walk(int column, long row, long first, int count, long[] heads) {
        long head = first;
        heads[0] = head;
        for (int i = 1; i < count; i++) {
            head ^= directions.step(column, row + i);
            heads[i] = head;
        }
    }

    /** Keeps 52 digits and adds a 1, so that no point lies on the edge of an interval. */
    private static void write(long[] fractions, int count, double[] column, int offset) {
        for (int i = 0; i < count; i++) {
            column[offset + i] = (double) (fractions[i] >>> 11 | 1) * 0x1p-53;
        }
    }
}
