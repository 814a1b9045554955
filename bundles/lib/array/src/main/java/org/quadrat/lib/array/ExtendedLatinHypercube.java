package org.quadrat.lib.array;

import java.util.List;
import java.util.Set;
import org.quadrat.api.Note;
import org.quadrat.api.array.OrthogonalArray;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.lib.strata.LatinHypercube;
import org.quadrat.lib.strata.Strata;

/** Hoshino and Takemura's (2000) ELHS(m), section 2: one point in each cell that a randomised array names. */
public final class ExtendedLatinHypercube implements Design {
    private final ArrayChoice choice;
    private final RandomArray array;
    private final List<Strata> strata;
    private final boolean centered;

    public ExtendedLatinHypercube(ArrayChoice choice, boolean centered) {
        this.choice = choice;
        this.centered = centered;
        array = new RandomArray(choice);
        strata = choice.levels().stream().map(Strata::new).toList();
    }

    @Override
    public long size() {
        return choice.size();
    }

    @Override
    public Set<Guarantee> guarantees() {
        return centered ? Set.of(choice.strata()) : Set.of(choice.strata(), Guarantee.UNBIASED);
    }

    @Override
    public List<Note> notes() {
        return centered ? List.of(choice.note(), LatinHypercube.CENTERED_BIAS) : List.of(choice.note());
    }

    @Override
    public long preparationBytes() {
        return array.bytes();
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        OrthogonalArray cells = array.draw(key.child(0));
        return (firstRow, rows, columns, offset) -> {
            int[] symbols = new int[rows];
            for (int j = 0; j < strata.size(); j++) {
                cells.column(j, firstRow, rows, symbols);
                strata.get(j).place(symbols, 0, rows, centered, key.child(j + 1L), firstRow, columns[j], offset);
            }
        };
    }
}
