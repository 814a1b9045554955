package org.quadrat.sampler.oalhs;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.array.OrthogonalArray;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.lib.array.ArrayChoice;
import org.quadrat.lib.array.RandomArray;
import org.quadrat.lib.strata.LatinHypercube;
import org.quadrat.lib.strata.Shuffle;
import org.quadrat.lib.strata.Strata;

/**
 * Step 3 of Tang's section 4.3: the rows that share a symbol get that symbol's stretch of 0 to n - 1, in random order.
 */
final class UDesign implements Design {
    private static final int BLOCK = 4096;

    private final ArrayChoice choice;
    private final RandomArray array;
    private final boolean centered;

    UDesign(ArrayChoice choice, boolean centered) {
        if (choice.size() >= Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    "oa-lhs keeps a replicate in memory, and so makes fewer than 2^31 points; elhs and lhs have no such limit");
        }
        this.choice = choice;
        this.centered = centered;
        array = new RandomArray(choice);
    }

    @Override
    public long size() {
        return choice.size();
    }

    @Override
    public Set<Guarantee> guarantees() {
        return centered
                ? Set.of(Guarantee.LATIN, choice.strata())
                : Set.of(Guarantee.LATIN, choice.strata(), Guarantee.UNBIASED);
    }

    @Override
    public List<Note> notes() {
        return centered ? List.of(choice.note(), LatinHypercube.CENTERED_BIAS) : List.of(choice.note());
    }

    @Override
    public long preparationBytes() {
        return array.bytes() + Integer.BYTES * size() * (choice.levels().size() + 2);
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        OrthogonalArray cells = array.draw(key.child(0));
        int[][] orders = new int[choice.levels().size()][];
        parallel.forEach(orders.length, j -> orders[j] = refine(cells, j, key.child(2L * j + 1)));
        Strata strata = new Strata(size());
        return (firstRow, rows, columns, offset) -> {
            for (int j = 0; j < orders.length; j++) {
                strata.place(
                        orders[j], (int) firstRow, rows, centered, key.child(2L * j + 2), firstRow, columns[j], offset);
            }
        };
    }

    private int[] refine(OrthogonalArray cells, int column, RandomKey key) {
        int n = (int) size();
        int[][] within = new int[choice.levels().get(column)][];
        int stretch = n / within.length;
        Arrays.setAll(within, symbol -> Shuffle.permutation(stretch, key.child(symbol)));
        int[] used = new int[within.length];
        int[] order = new int[n];
        int[] symbols = new int[Math.min(n, BLOCK)];
        for (int first = 0, rows; first < n; first += rows) {
            rows = Math.min(BLOCK, n - first);
            cells.column(column, first, rows, symbols);
            for (int i = 0; i < rows; i++) {
                int symbol = symbols[i];
                order[first + i] = symbol * stretch + within[symbol][used[symbol]++];
            }
        }
        return order;
    }
}
