package org.quadrat.array.bush;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.strata.Powers;
import org.quadrat.testkit.ArrayContract;

class BushTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new Bush();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("bush", Levels.uniform(2, 3), 1, 2),
                new Case("bush", Levels.uniform(16, 18), 3, 4096),
                new Case("bush", Levels.uniform(27, 28), 3, 19_683),
                new Case("bush", Levels.uniform(5, 6), 6, 15_625));
    }

    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(
            @ForAll @IntRange(min = 2, max = 9) int q, @ForAll @IntRange(min = 2, max = 5) int t) {
        if (q != 6 && t <= q + 1) {
            check(new Case("bush", Levels.uniform(q, q % 2 == 0 && t == 3 ? q + 2L : q + 1L), t, Powers.capped(q, t)));
        }
    }
}
