package org.quadrat.lib.strata;

import org.quadrat.api.sampler.RandomKey;

/** Exactly uniform random permutations, by the inside-out form of Fisher and Yates's method. */
public final class Shuffle {
    private static final long LOW_HALF = 0xffffffffL;

    private Shuffle() {}

    /** The numbers below {@code size} in random order. */
    public static int[] permutation(int size, RandomKey key) {
        int[] order = new int[size];
        int i = 1;
        // One draw of 64 bits serves two steps.
        for (; i + 1 < size; i += 2) {
            long bits = key.bits(i);
            insert(order, i, bits >>> 32, key);
            insert(order, i + 1, bits & LOW_HALF, key);
        }
        if (i < size) {
            insert(order, i, key.bits(i) >>> 32, key);
        }
        return order;
    }

    /** Puts i at a uniform place up to i, found from 32 bits as by Lemire (2019). */
    private static void insert(int[] order, int i, long draw, RandomKey key) {
        long bound = i + 1L;
        long product = draw * bound;
        int place = (product & LOW_HALF) < bound ? doubtfulPlace(product, bound, key) : (int) (product >>> 32);
        order[i] = order[place];
        order[place] = i;
    }

    private static int doubtfulPlace(long product, long bound, RandomKey key) {
        boolean surplus = (product & LOW_HALF) < (1L << 32) % bound;
        return (int) (surplus ? key.below(-bound, bound) : product >>> 32);
    }
}
