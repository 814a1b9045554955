package org.quadrat.array.raohamming;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.strata.Powers;
import org.quadrat.testkit.ArrayContract;

class RaoHammingTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new RaoHamming();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("rao-hamming", Levels.uniform(2, 2), 2, 4),
                new Case("rao-hamming", Levels.uniform(2, 255), 2, 256));
    }

    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(
            @ForAll @IntRange(min = 2, max = 9) int q, @ForAll @IntRange(min = 2, max = 5) int n) {
        long runs = Powers.capped(q, n);
        if (q != 6 && runs <= 1024) {
            check(new Case("rao-hamming", Levels.uniform(q, (runs - 1) / (q - 1)), 2, runs));
        }
    }
}
