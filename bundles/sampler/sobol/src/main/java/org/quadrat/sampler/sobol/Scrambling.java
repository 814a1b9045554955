package org.quadrat.sampler.sobol;

import java.util.Arrays;
import org.quadrat.api.sampler.RandomKey;

/**
 * Owen's nested scrambling of one column: each digit is flipped or not at random, independently for each value of the
 * digits before it. Every digit 1 opens a new branch of that tree, and one draw decides all flips along the zeros that
 * follow it. So a point takes a draw for each of its ones.
 *
 * <p>The ones among the first 12 digits, the head, draw 64 bits, and a table holds what they give. Later ones draw 32,
 * which the JIT compiler can do in vectors. So digits beyond the 44th are uniform, but shared by the points of a head.
 */
final class Scrambling {
    static final int HEAD = 12;

    private final RandomKey key;
    private final long[] table;

    /** The points do not depend on how many digits of the head are {@code tabulated}. */
    Scrambling(RandomKey key, int tabulated) {
        this.key = key;
        table = new long[1 << tabulated];
        table[0] = key.bits(0);
        for (int digits = 1; digits < table.length; digits++) {
            table[digits] = table[digits ^ Integer.highestOneBit(digits)] ^ branch(digits);
        }
    }

    /** The last 1 of some digits and the flips after it, with the first place as the highest bit. */
    private long branch(int digits) {
        return (key.bits(digits) | Long.MIN_VALUE) >>> (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(digits));
    }

    private long scrambled(int head) {
        return head < table.length ? table[head] : scrambled(head ^ Integer.highestOneBit(head)) ^ branch(head);
    }

    /**
     * Writes points that differ only in their heads. Each keeps 52 digits and gains a 1, so that none lies on the edge
     * of an interval.
     *
     * @param tail the digits after the head
     * @param scratch as long as {@code heads}
     */
    void write(int[] heads, long tail, int count, int[] scratch, double[] column, int offset) {
        Arrays.fill(scratch, 0, count, 0);
        for (long rest = tail; rest != 0; rest &= rest - 1) {
            int place = Long.numberOfTrailingZeros(rest);
            long draw = key.bits((tail & ((2L << place) - 1)) << HEAD);
            addBranch(heads, (int) draw, (int) (draw >>> Integer.SIZE), place, count, scratch);
        }
        for (int i = 0; i < count; i++) {
            long fraction = (scrambled(heads[i]) >>> (Long.SIZE - 52))
                    ^ (Integer.toUnsignedLong(scratch[i]) << (52 - HEAD - Integer.SIZE));
            column[offset + i] = Double.longBitsToDouble(0x3ff0000000000000L | fraction) - (1 - 0x1p-53);
        }
    }

    /** The hash is MurmurHash3's finaliser, with a second key and a further round. */
    private static void addBranch(int[] heads, int first, int second, int place, int count, int[] flips) {
        for (int i = 0; i < count; i++) {
            int hash = (heads[i] + first) * 0x9e3779b9;
            hash = (hash ^ (hash >>> 16) ^ second) * 0x85ebca6b;
            hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
            flips[i] ^= ((hash ^ (hash >>> 16)) | Integer.MIN_VALUE) >>> place;
        }
    }
}
