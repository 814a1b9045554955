package org.quadrat.array.bosebush;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.galois.PrimePower;
import org.quadrat.testkit.ArrayContract;

class BoseBushTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new BoseBush();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("bose-bush", Levels.uniform(2, 2), 2, 4), new Case("bose-bush", Levels.uniform(4, 9), 2, 32));
    }

    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(
            @ForAll @IntRange(min = 2, max = 32) int q, @ForAll @IntRange(min = 0, max = 3) int steps) {
        PrimePower.of(q)
                .flatMap(field -> field.andHigher().skip(steps).findFirst())
                .map(PrimePower::value)
                .filter(larger -> larger <= 128)
                .ifPresent(
                        larger -> check(new Case("bose-bush", Levels.uniform(q, larger + 1L), 2, (long) larger * q)));
    }
}
