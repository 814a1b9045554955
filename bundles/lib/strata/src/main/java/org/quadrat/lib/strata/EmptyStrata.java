package org.quadrat.lib.strata;

import java.util.Arrays;
import java.util.BitSet;
import org.quadrat.api.sampler.RandomKey;

/** Adds points to a design where its columns have none. */
public final class EmptyStrata {
    private EmptyStrata() {}

    /**
     * A column of coordinates made longer. Of {@code size} equal intervals, each new coordinate takes an empty one, in
     * random order. A Latin column stays so if {@code size} is a multiple of its length.
     */
    public static double[] fill(double[] column, int size, RandomKey key) {
        BitSet empty = new BitSet(size);
        empty.set(0, size);
        for (double x : column) {
            empty.clear((int) Math.min(size - 1, x * size));
        }
        int[] intervals = empty.stream().toArray();
        int[] order = Shuffle.permutation(intervals.length, key.child(0));
        Arrays.setAll(order, i -> intervals[order[i]]);
        double[] longer = Arrays.copyOf(column, size);
        new Strata(size).place(order, 0, size - column.length, false, key.child(1), 0, longer, column.length);
        return longer;
    }
}
