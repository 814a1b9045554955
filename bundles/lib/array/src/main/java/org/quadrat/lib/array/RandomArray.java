package org.quadrat.lib.array;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.array.OrthogonalArray;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.strata.Powers;
import org.quadrat.lib.strata.Shuffle;

/**
 * An array with its columns drawn at random and each column's symbols permuted: steps 1 and 2 of Tang (1991), section
 * 4.3. Where the array is repeated, each copy is randomised by itself.
 */
public final class RandomArray {
    private final ArrayChoice choice;
    private final int[] levels;
    private final Selection selection;
    private @Nullable OrthogonalArray built;

    public RandomArray(ArrayChoice choice) {
        this.choice = choice;
        levels = choice.levels().stream().mapToInt(s -> s).toArray();
        selection = new Selection(choice.offer().blueprint().levels(), levels);
    }

    private synchronized OrthogonalArray built() {
        if (built == null) {
            built = choice.offer().build();
        }
        return built;
    }

    /** The heap that a draw holds. */
    public long bytes() {
        return Powers.times(
                choice.copies(),
                Integer.BYTES
                        * IntStream.of(levels).asLongStream().map(s -> s + 10).sum());
    }

    /** One randomisation, with a row for each run and a column for each input. */
    public OrthogonalArray draw(RandomKey key) {
        long runs = choice.offer().runs();
        OrthogonalArray array = built();
        OrthogonalArray[] copies = new OrthogonalArray[(int) choice.copies()];
        int[][][] symbols = new int[copies.length][levels.length][];
        for (int copy = 0; copy < copies.length; copy++) {
            RandomKey own = key.child(copy);
            copies[copy] = selection.random(own).of(array);
            Arrays.setAll(symbols[copy], j -> Shuffle.permutation(levels[j], own.child(levels.length + (long) j)));
        }
        return (column, firstRow, rows, into) -> {
            int[] plain = copies.length == 1 ? into : new int[(int) Math.min(rows, runs)];
            for (int done = 0; done < rows; ) {
                int copy = (int) ((firstRow + done) / runs);
                long row = (firstRow + done) % runs;
                int count = (int) Math.min(rows - done, runs - row);
                copies[copy].column(column, row, count, plain);
                int[] renamed = symbols[copy][column];
                for (int i = 0; i < count; i++) {
                    into[done + i] = renamed[plain[i]];
                }
                done += count;
            }
        };
    }
}
