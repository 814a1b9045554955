package org.quadrat.lib.strata;

/**
 * Equal intervals of (0, 1), and points inside them. A point lies on a grid of about 2<sup>-50</sup> and half a step
 * from the ends of its interval, so that it is strictly inside, and {@code floor(x * count)} finds its interval again
 * in spite of rounding.
 */
public final class Strata {
    private static final int RESOLUTION = 51;

    private final int offsetBits;
    private final double step;

    /** From 1 to 2<sup>48</sup> intervals. */
    public Strata(long count) {
        if (count < 1 || count > 1L << 48) {
            throw new IllegalArgumentException("count must be from 1 to 2^48, but is " + count);
        }
        offsetBits = RESOLUTION - (Long.SIZE - Long.numberOfLeadingZeros(count - 1));
        step = Math.scalb(1.0 / (double) count, -offsetBits);
    }

    /** A uniform point of an interval, counted from 0, made from 64 random bits. */
    public double point(long stratum, long bits) {
        return (double) (stratum << offsetBits | bits >>> (Long.SIZE - offsetBits) | 1) * step;
    }

    /** The middle of an interval. */
    public double centre(long stratum) {
        return (double) ((2 * stratum + 1) << (offsetBits - 1)) * step;
    }
}
