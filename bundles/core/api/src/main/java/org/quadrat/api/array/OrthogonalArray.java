package org.quadrat.api.array;

/** An array's symbols, which count from 0 in each column. Several threads read it at once. */
@FunctionalInterface
public interface OrthogonalArray {
    /** Writes {@code rows} symbols of one column, from {@code firstRow} on, to the start of {@code into}. */
    void column(int column, long firstRow, int rows, int[] into);

    /** One symbol. It is slow, and meant for arrays that are made of others. */
    default int symbol(long row, int column) {
        int[] one = new int[1];
        column(column, row, 1, one);
        return one[0];
    }

    /** The array with this symbol in each place. */
    static OrthogonalArray of(Symbols symbols) {
        return (column, firstRow, rows, into) -> {
            for (int i = 0; i < rows; i++) {
                into[i] = symbols.at(firstRow + i, column);
            }
        };
    }

    /** A symbol for each place. */
    @FunctionalInterface
    interface Symbols {
        int at(long row, int column);
    }
}
