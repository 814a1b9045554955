package org.quadrat.lib.array;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quadrat.api.Wording;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.strata.Powers;

/** What rules an array out, whoever tries to construct it. */
public final class Bounds {
    private Bounds() {}

    /** The reason why there is no such array, if one of the classical bounds gives one. */
    public static Optional<String> obstacle(Levels levels, int strength, long runs) {
        long unit = unit(levels, strength);
        if (runs % unit != 0) {
            return Optional.of(
                    "the runs must be a multiple of " + (unit == Long.MAX_VALUE ? "a number beyond 10^18" : unit));
        }
        double rao = rao(levels, strength);
        if (runs < rao) {
            return Optional.of("Rao's bound demands at least " + Wording.rounded(rao, 15) + " runs");
        }
        int s = levels.groups().get(0).levels();
        if (levels.groups().size() == 1 && strength > 1 && runs == unit) {
            int most = s <= strength ? strength + 1 : s % 2 == 1 && strength >= 3 ? s + strength - 2 : s + strength - 1;
            if (levels.columns() > most) {
                return Optional.of("Bush's bound allows at most " + most + " columns");
            }
        }
        return Optional.empty();
    }

    /** The least common multiple of the products of any {@code strength} columns' levels. */
    static long unit(Levels levels, int strength) {
        // After each column, best[t] is that multiple for t columns among those so far.
        long[] best = new long[strength + 1];
        Arrays.fill(best, 1);
        for (Levels.Group group : levels.groups()) {
            for (int column = 0; column < Math.min(group.columns(), Math.min(strength, Long.SIZE)); column++) {
                for (int t = strength; t > 0; t--) {
                    best[t] = Powers.lcm(best[t], Powers.times(best[t - 1], group.levels()));
                }
            }
        }
        return best[strength];
    }

    /** Rao (1947, 1973): the effects of up to half the strength must be estimable, each with a run of its own. */
    static double rao(Levels levels, int strength) {
        int[] columns = levels.toArray();
        int half = strength / 2;
        double[] effects = new double[half + 1];
        effects[0] = 1;
        double withWidest = 0;
        for (int j = columns.length - 1; j >= 0; j--) {
            withWidest = (columns[j] - 1) * effects[half];
            for (int order = half; order > 0; order--) {
                effects[order] += (columns[j] - 1) * effects[order - 1];
            }
        }
        return DoubleStream.of(effects).sum() + (strength % 2 == 1 ? withWidest : 0);
    }
}
