package org.quadrat.array.addelmankempthorne;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.galois.PrimePower;
import org.quadrat.testkit.ArrayContract;

class AddelmanKempthorneTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new AddelmanKempthorne();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("addelman-kempthorne", Levels.uniform(2, 2), 2, 8),
                new Case("addelman-kempthorne", Levels.uniform(3, 25), 2, 54));
    }

    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(
            @ForAll @IntRange(min = 2, max = 27) int q, @ForAll @IntRange(min = 2, max = 5) int n) {
        long power = (long) Math.pow(q, n);
        if (PrimePower.of(q).isPresent() && power < 1000) {
            check(new Case("addelman-kempthorne", Levels.uniform(q, 2 * (power - 1) / (q - 1) - 1), 2, 2 * power));
        }
    }
}
