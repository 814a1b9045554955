package org.quadrat.analysis.probability;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.study.InputSpace;

/**
 * Finds discrete inputs that have a rare value between likelier ones. The methods seek rare inputs at the two ends of a
 * distribution, so they meet such a value only by chance.
 */
final class RareValues {
    private static final int MOST_VALUES = 200;
    private static final double RARE = 0.01;

    /** A value on each side must be so many times likelier. */
    private static final double DIP = 20;

    private RareValues() {}

    static List<Note> warnings(InputSpace space) {
        List<String> names = IntStream.range(0, space.names().size())
                .filter(j -> space.distribution(j).filter(RareValues::hasDip).isPresent())
                .mapToObj(space.names()::get)
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of(Note.warning("A rare value of " + Wording.list(names)
                        + " lies between likelier ones, where the search meets it only by chance. If it can lead to the event, the estimate may be far too low."
                        + " Make it the first or the last of that input's values."));
    }

    private static boolean hasDip(Distribution distribution) {
        double likeliest = 0;
        double rarest = 1;
        double below = 1e-12;
        for (int count = 0; count < MOST_VALUES && below < 1; count++) {
            double value = distribution.quantile(below);
            double upTo = distribution.cdf(value);
            double chance = upTo - distribution.cdf(Math.nextDown(value));
            if (chance < 1e-13) {
                return false;
            }
            if (chance > DIP * rarest) {
                return true;
            }
            rarest = chance < Math.min(RARE, likeliest / DIP) ? Math.min(rarest, chance) : rarest;
            likeliest = Math.max(likeliest, chance);
            below = upTo + 1e-12;
        }
        return false;
    }
}
