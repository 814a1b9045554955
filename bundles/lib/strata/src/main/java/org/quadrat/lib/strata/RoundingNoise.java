package org.quadrat.lib.strata;

import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;

/**
 * Tells whether the values of an output differ only by the rounding of floating-point arithmetic. It is not
 * thread-safe.
 */
public final class RoundingNoise {
    /** Values within this many units in the last place of each other are one value, rounded in different ways. */
    private static final double ROUNDING = 16;

    /** A long computation may lose this many units in the last place, but a real variation may also be so small. */
    private static final double ACCUMULATED = 1024;

    /**
     * Subtracting nearly equal numbers leaves a small multiple of their last place. Values are taken for such
     * remainders if they are all multiples of a power of two below this one, and have at most {@link #REMAINDER_BITS}
     * bits.
     */
    private static final int REMAINDER_EXPONENT = -36;

    private static final int REMAINDER_BITS = 22;

    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    /** The exponent of the greatest power of two that divides every value. */
    private int lowestBit = Double.MAX_EXPONENT;

    private long count;
    private long zeroCount;

    /** Adds a finite value. */
    public void add(double value) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
        count++;
        if (value == 0) {
            zeroCount++;
        } else {
            int zeros = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value) | 1L << 52);
            lowestBit = Math.min(lowestBit, Math.getExponent(value) - 52 + zeros);
        }
    }

    private double magnitude() {
        return Math.max(Math.abs(least), Math.abs(greatest));
    }

    /** Returns whether the values differ, but only in their last few bits. */
    public boolean isAllRounding() {
        return greatest > least && greatest - least <= ROUNDING * Math.ulp(magnitude());
    }

    /**
     * Returns whether the values look like the remainders of a subtraction. Multiplying remainders by a factor hides
     * their few bits, but they are still tiny, of both signs, and exactly 0 in more than 1% of the runs.
     */
    private boolean looksLikeRemainders() {
        int exponent = Math.getExponent(magnitude());
        return (lowestBit < REMAINDER_EXPONENT && exponent < lowestBit + REMAINDER_BITS)
                || (exponent < REMAINDER_EXPONENT && zeroCount > count / 100 && least < 0 && greatest > 0);
    }

    /** Returns a warning if the variation is rounding error or may be, for {@link Note#about}. */
    public Optional<Note> warning() {
        boolean suspect = greatest - least <= ACCUMULATED * Math.ulp(magnitude()) || looksLikeRemainders();
        if (!(greatest > least && suspect)) {
            return Optional.empty();
        }
        return Optional.of(Note.warning("its values are up to " + Wording.rounded(magnitude(), 3)
                + " in size and differ by at most " + Wording.rounded(greatest - least, 2) + ", so its variance "
                + (isAllRounding()
                        ? "is only rounding error, and cannot be shared among the inputs."
                        : "may be only rounding error. If so, its shares mean nothing.")
                + " If it should vary, compute the varying part by itself."));
    }
}
