package org.quadrat.sampler.sobol;

import org.quadrat.api.sampler.RandomKey;

/**
 * Owen's nested scrambling of one column: each digit is flipped or not at random, independently for each value of the
 * digits before it. Every digit 1 opens a new branch of that tree, and one draw decides all flips along the zeros that
 * follow it. So a point takes a draw for each of its ones, and a table holds those of the leading digits.
 */
final class Scrambling {
    private final RandomKey key;
    private final long[] leading;

    /** The points do not depend on how many digits are {@code tabulated}. */
    Scrambling(RandomKey key, int tabulated) {
        this.key = key;
        leading = new long[1 << tabulated];
        leading[0] = key.bits(0);
        for (int place = 0; place < tabulated; place++) {
            for (int before = 0; before < 1 << place; before++) {
                int digits = before | 1 << place;
                leading[digits] = leading[before] ^ branch(key.bits(digits), place);
            }
        }
    }

    /** A digit 1 at a place, and the flips after it, with the first place as the highest bit. */
    private static long branch(long draw, int place) {
        return (draw | Long.MIN_VALUE) >>> place;
    }

    /**
     * Scrambles points that differ only in their tabulated digits.
     *
     * @param heads those digits of each point
     * @param tail the other digits, which all share
     * @param fractions receives the points, in units of 2<sup>-64</sup>
     */
    void apply(long[] heads, long tail, int count, long[] fractions) {
        for (int i = 0; i < count; i++) {
            fractions[i] = leading[(int) heads[i]];
        }
        for (long rest = tail; rest != 0; rest &= rest - 1) {
            int place = Long.numberOfTrailingZeros(rest);
            addBranch(heads, tail & ((2L << place) - 1), place, count, fractions);
        }
    }

    /** A loop by itself, so that the JIT compiler turns it into vector code. */
    private void addBranch(long[] heads, long upToPlace, int place, int count, long[] fractions) {
        RandomKey local = new RandomKey(key.state());
        for (int i = 0; i < count; i++) {
            fractions[i] ^= branch(local.bits(heads[i] + upToPlace), place);
        }
    }
}
