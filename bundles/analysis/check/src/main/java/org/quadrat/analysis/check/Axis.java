package org.quadrat.analysis.check;

import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.lib.strata.Balance;

/** One column, brought to the unit interval. */
final class Axis {
    private final double[] unit;
    private final int[] symbols;
    private final int distinct;
    private final boolean byRank;

    /**
     * A column whose values have these places on the unit interval.
     *
     * @param byRank whether its values stand for equal intervals, in their order, wherever in them they lie
     */
    Axis(double[] values, double[] unit, boolean byRank) {
        this.unit = unit;
        this.byRank = byRank;
        symbols = Balance.symbols(values);
        distinct = IntStream.of(symbols).max().orElseThrow() + 1;
    }

    double[] unit() {
        return unit;
    }

    /** Its own number of levels, if it is a column of symbols that repeat. */
    OptionalInt levels() {
        return byRank && distinct < symbols.length ? OptionalInt.of(distinct) : OptionalInt.empty();
    }

    /** Which of so many equal intervals each value lies in. */
    int[] strata(int count) {
        return byRank
                ? IntStream.of(symbols)
                        .map(symbol -> (int) ((long) symbol * count / distinct))
                        .toArray()
                : DoubleStream.of(unit)
                        .mapToInt(x -> (int) Math.min(count - 1, x * count))
                        .toArray();
    }
}
