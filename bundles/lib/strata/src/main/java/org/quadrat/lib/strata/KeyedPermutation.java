package org.quadrat.lib.strata;

import org.quadrat.api.sampler.RandomKey;

/**
 * A pseudo-random permutation that takes no memory: a Feistel network on pairs (high, low), with cycle walking (Black
 * and Rogaway 2002). A final rotation by a uniform amount makes each single value exactly uniform, so designs built on
 * it are exactly unbiased whatever the network's flaws. Meant for sizes of a thousand and more.
 */
public final class KeyedPermutation {
    private static final int DOUBLE_ROUNDS = 3;

    private final long size;
    private final int lowBits;
    private final long highs;
    private final long rotation;
    private final RandomKey rounds;

    /** A permutation of the numbers below {@code size}, which is from 1 to 2<sup>60</sup>. */
    public KeyedPermutation(long size, RandomKey key) {
        this.size = size;
        lowBits = (Long.SIZE - Long.numberOfLeadingZeros(size)) / 2;
        highs = ((size - 1) >>> lowBits) + 1;
        rotation = key.below(0, size);
        rounds = key.child(1);
    }

    /** The value at {@code index}. */
    public long at(long index) {
        long mask = (1L << lowBits) - 1;
        long value = index;
        do {
            long high = value >>> lowBits;
            long low = value & mask;
            for (long round = 0; round < DOUBLE_ROUNDS; round++) {
                high = wrap(high + (((rounds.bits((2 * round) << 32 | low) >>> 32) * highs) >>> 32), highs);
                low = (low + rounds.bits((2 * round + 1) << 32 | high)) & mask;
            }
            value = high << lowBits | low;
        } while (value >= size);
        return wrap(value + rotation, size);
    }

    /** The remainder of a value below twice the modulus, without a branch that would be mispredicted half the time. */
    private static long wrap(long value, long modulus) {
        long less = value - modulus;
        return less + ((less >> 63) & modulus);
    }
}
