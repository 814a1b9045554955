package org.quadrat.api.array;

import java.util.Optional;
import java.util.OptionalLong;
import org.quadrat.api.plugin.Options;

/**
 * What a constructor is asked for.
 *
 * @param strength from 1 to the number of columns
 * @param runs if given, the array's runs must divide it, and the more the better; otherwise the fewer the better
 * @param parts for a constructor that builds on other arrays
 */
public record ArrayRequest(Levels levels, int strength, OptionalLong runs, Options options, ArrayRequest.Parts parts) {
    /** The planner, for smaller arrays. */
    @FunctionalInterface
    public interface Parts {
        /**
         * The best array with exactly these columns, if there is one. A strength beyond their number means all of them.
         */
        Optional<Blueprint> find(Levels levels, int strength, OptionalLong runs);
    }
}
