package org.quadrat.lib.array;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.quadrat.api.array.Levels;

/** What does work, near a request that does not. */
public final class Nearest {
    /** How many sizes are tried on each side before settling for a multiple of the smallest. */
    private static final int TRIES = 100;

    private Nearest() {}

    /** The runs below and above {@code runs} in which these columns can be had; 0 for none. */
    public static long[] runs(ArrayPlanner planner, Levels levels, int strength, long runs) {
        long smallest = planner.best(levels, strength, OptionalLong.empty())
                .map(Offer::runs)
                .orElse(0L);
        return around(
                runs,
                Bounds.unit(levels, strength),
                smallest,
                size -> planner.best(levels, strength, OptionalLong.of(size)).isPresent());
    }

    /**
     * The multiples of {@code step} on each side that work, given that all multiples of {@code smallest} do and nothing
     * less.
     */
    static long[] around(long runs, long step, long smallest, LongPredicate works) {
        if (smallest == 0 || runs < smallest) {
            return new long[] {0, smallest};
        }
        long below = (runs - 1) / smallest * smallest;
        long above = (runs / smallest + 1) * smallest;
        return new long[] {
            LongStream.iterate((runs - 1) / step * step, size -> size > below, size -> size - step)
                    .limit(TRIES)
                    .filter(works)
                    .findFirst()
                    .orElse(below),
            LongStream.iterate((runs / step + 1) * step, size -> size < above, size -> size + step)
                    .limit(TRIES)
                    .filter(works)
                    .findFirst()
                    .orElse(above)
        };
    }

    /** The most of the first columns that can be had, if that is more than the strength; otherwise 0. */
    public static int columns(ArrayPlanner planner, int[] levels, int strength, OptionalLong runs) {
        int works = strength;
        for (int fails = levels.length; fails - works > 1; ) {
            int middle = (works + fails) / 2;
            if (planner.best(Levels.of(Arrays.copyOf(levels, middle)), strength, runs)
                    .isPresent()) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        return works > strength ? works : 0;
    }
}
