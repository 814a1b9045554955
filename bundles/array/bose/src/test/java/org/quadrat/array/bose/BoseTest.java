package org.quadrat.array.bose;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.galois.PrimePower;
import org.quadrat.testkit.ArrayContract;

class BoseTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new Bose();
    }

    @Override
    protected List<Case> cases() {
        return List.of(new Case("bose", Levels.uniform(2, 2), 2, 4), new Case("bose", Levels.of(2, 4, 4), 2, 16));
    }

    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(@ForAll @IntRange(min = 2, max = 81) int q) {
        PrimePower.of(q).ifPresent(field -> check(new Case("bose", Levels.uniform(q, q + 1L), 2, (long) q * q)));
    }
}
