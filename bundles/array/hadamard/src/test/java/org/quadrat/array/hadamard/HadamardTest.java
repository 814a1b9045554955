package org.quadrat.array.hadamard;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.lib.galois.HadamardMatrices;
import org.quadrat.testkit.ArrayContract;

class HadamardTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new Hadamard();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("hadamard", Levels.uniform(2, 2), 2, 4),
                new Case("hadamard", Levels.uniform(2, 3), 3, 8),
                new Case("hadamard", Levels.uniform(2, 91), 2, 96));
    }

    /** These orders take in Sylvester's, both of Paley's over primes and prime powers, and products. */
    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(@ForAll @IntRange(min = 1, max = 61) int quarter) {
        int order = 4 * quarter;
        if (HadamardMatrices.of(order).isPresent()) {
            check(new Case("hadamard", Levels.uniform(2, order - 1L), 2, order));
            if (order <= 56) {
                check(new Case("hadamard", Levels.uniform(2, order), 3, 2L * order));
            }
        }
    }
}
