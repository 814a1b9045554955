package org.quadrat.lib.galois;

import java.util.function.Function;
import org.quadrat.api.array.OrthogonalArray;

/**
 * A square matrix over a field's additive group, in which the difference of any two columns holds each element equally
 * often: D(order, order, q).
 *
 * @param builder makes the entries, given the field of the symbols
 */
public record DifferenceScheme(int order, Function<Field, OrthogonalArray.Symbols> builder) {
    /** The multiplication table of a larger field of the same characteristic, cut down to the lowest digits. */
    public static DifferenceScheme multiplicative(PrimePower size) {
        return new DifferenceScheme(size.value(), symbols -> {
            Field field = new Field(size);
            return (x, y) -> field.multiply((int) x, y) % symbols.order();
        });
    }

    /**
     * Of twice the order of a field: for an odd one, after Addelman and Kempthorne (1961) and Jungnickel (1979).
     * Columns of one half differ linearly in x. Columns of different halves differ by a square in the upper rows and a
     * non-square in the lower, plus a constant that the terms in y make the same in both.
     */
    public static DifferenceScheme doubled(PrimePower size) {
        if (size.prime() == 2) {
            return multiplicative(new PrimePower(2, size.exponent() + 1));
        }
        int q = size.value();
        return new DifferenceScheme(2 * q, symbols -> {
            Field f = new Field(size);
            int k = f.primitive();
            int quarter = f.divide(f.subtract(k, 1), 4 % size.prime());
            int[][] quadrants = {{0, 1, 0}, {1, 1, 0}, {0, 1, f.divide(quarter, k)}, {k, k, quarter}};
            return (row, column) -> {
                int x = (int) (row % q);
                int y = column % q;
                int[] c = quadrants[2 * (int) (row / q) + column / q];
                int value = f.add(
                        f.multiply(x, f.add(f.multiply(c[0], x), f.multiply(c[1], y))),
                        f.multiply(c[2], f.multiply(y, y)));
                return value % symbols.order();
            };
        });
    }

    /** The Kronecker sum of two schemes. */
    public DifferenceScheme times(DifferenceScheme other) {
        return new DifferenceScheme(order * other.order, field -> {
            OrthogonalArray.Symbols outer = builder.apply(field);
            OrthogonalArray.Symbols inner = other.builder.apply(field);
            return (row, column) -> field.add(
                    outer.at(row / other.order, column / other.order),
                    inner.at(row % other.order, column % other.order));
        });
    }

    /**
     * Each row with each element added to it in turn: an array of strength 2 in q times as many rows, repeated without
     * end. Any function of {@code row / q} that is balanced is a further column.
     */
    public OrthogonalArray.Symbols develop(Field field) {
        OrthogonalArray.Symbols entries = builder.apply(field);
        return (row, column) -> field.add(entries.at(row / field.order() % order, column), (int) (row % field.order()));
    }
}
