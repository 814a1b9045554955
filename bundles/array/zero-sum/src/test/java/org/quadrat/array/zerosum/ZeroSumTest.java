package org.quadrat.array.zerosum;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.strata.Powers;
import org.quadrat.testkit.ArrayContract;

class ZeroSumTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new ZeroSum();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("zero-sum", Levels.of(2), 1, 2),
                new Case("zero-sum", Levels.of(2, 4, 6), 2, 24),
                new Case("zero-sum", Levels.of(2, 3, 3), 2, 36));
    }

    @Property(seed = "1")
    void worksForAnyNumberOfLevels(
            @ForAll @IntRange(min = 2, max = 10) int s, @ForAll @IntRange(min = 1, max = 4) int t) {
        check(new Case("zero-sum", Levels.uniform(s, t + 1L), t, Powers.capped(s, t)));
    }
}
