package org.quadrat.array.product;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.ArrayRequest;
import org.quadrat.api.array.Levels;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.array.bush.Bush;
import org.quadrat.array.fullfactorial.FullFactorial;
import org.quadrat.array.zerosum.ZeroSum;
import org.quadrat.lib.array.ArrayPlanner;
import org.quadrat.lib.galois.PrimePower;
import org.quadrat.testkit.ArrayContract;

class ProductArraysTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new ProductArrays();
    }

    @Override
    protected ArrayRequest.Parts parts() {
        return new ArrayPlanner(Plugins.of(new Bush(), new FullFactorial(), new ZeroSum()), Optional.empty());
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("product", Levels.of(2, 3), 2, 6),
                new Case("product", Levels.of(2, 2, 2, 3, 3, 3, 3), 2, 36),
                new Case("product", Levels.of(6, 4, 10, 3), 2, 360),
                new Case("product", Levels.uniform(20, 6), 3, 8000));
    }

    /** MacNeish's bound: one column more than the least prime-power factor. */
    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(@ForAll @IntRange(min = 6, max = 72) int s) {
        List<PrimePower> factors = PrimePower.factors(s);
        if (factors.size() > 1) {
            check(new Case(
                    "product",
                    Levels.uniform(
                            s,
                            factors.stream().mapToInt(PrimePower::value).min().orElseThrow() + 1L),
                    2,
                    (long) s * s));
        }
    }
}
