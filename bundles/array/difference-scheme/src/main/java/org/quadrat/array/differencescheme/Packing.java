package org.quadrat.array.differencescheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.quadrat.api.array.Levels;
import org.quadrat.api.array.OrthogonalArray;
import org.quadrat.lib.galois.Field;
import org.quadrat.lib.galois.LinearArray;
import org.quadrat.lib.galois.PrimePower;
import org.quadrat.lib.strata.Powers;

/** Which of the wanted columns go into a scheme's columns of q levels, and which are left over. */
final class Packing {
    /**
     * Wanted columns of one number of levels, of which the first {@code packed} go into the scheme.
     *
     * @param digits a symbol of the scheme is read as so many digits of these levels; 1 if it is only collapsed
     * @param share how many go into one column of the scheme
     */
    private record Stretch(Levels.Group group, int packed, int firstColumn, int digits, int share) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private int used;

    Packing(Levels wanted, PrimePower q, int available) {
        for (Levels.Group group : wanted.groups()) {
            boolean fits = q.value() % group.levels() == 0;
            int exponent = fits ? PrimePower.of(group.levels()).orElseThrow().exponent() : 1;
            int digits = fits ? q.exponent() / exponent : 1;
            int share = (int) ((Powers.capped(group.levels(), digits) - 1) / (group.levels() - 1));
            int packed = fits ? (int) Math.min(group.columns(), (long) (available - used) * share) : 0;
            stretches.add(new Stretch(group, packed, used, digits, share));
            used += (packed + share - 1) / share;
        }
    }

    /** How many of the scheme's columns are taken. */
    int used() {
        return used;
    }

    Levels rest() {
        return new Levels(stretches.stream()
                .map(each ->
                        new Levels.Group(each.group().levels(), each.group().columns() - each.packed()))
                .toList());
    }

    /** The wanted columns in their order, from those of the developed scheme and of an array for the {@link #rest}. */
    OrthogonalArray.Symbols columns(OrthogonalArray.Symbols scheme, OrthogonalArray.Symbols rest) {
        List<LongToIntFunction> columns = new ArrayList<>();
        int leftOver = 0;
        for (Stretch stretch : stretches) {
            int s = stretch.group().levels();
            if (stretch.packed() > 0) {
                // A saturated linear array replaces the column; with one digit that is just a remainder.
                OrthogonalArray inner = new LinearArray(
                        new Field(PrimePower.of(s).orElseThrow()),
                        column -> LinearArray.projectivePoint(s, stretch.digits(), column));
                IntStream.range(0, stretch.packed())
                        .forEach(i -> columns.add(row -> inner.symbol(
                                scheme.at(row, stretch.firstColumn() + i / stretch.share()), i % stretch.share())));
            }
            for (int i = stretch.packed(); i < stretch.group().columns(); i++) {
                int column = leftOver++;
                columns.add(row -> rest.at(row, column));
            }
        }
        return (row, column) -> columns.get(column).applyAsInt(row);
    }
}
