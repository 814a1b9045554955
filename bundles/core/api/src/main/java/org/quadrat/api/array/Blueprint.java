package org.quadrat.api.array;

import java.util.function.Supplier;

/**
 * An array that could be built.
 *
 * @param runs its rows; {@code Long.MAX_VALUE} for any number beyond that
 * @param builder makes the array, with its columns in the order of {@code levels}
 */
public record Blueprint(long runs, Levels levels, int strength, Supplier<OrthogonalArray> builder) {
    /** As in the literature: OA(18, 3^7 2^1, 2). */
    @Override
    public String toString() {
        return "OA(" + runs + ", " + levels + ", " + strength + ")";
    }
}
