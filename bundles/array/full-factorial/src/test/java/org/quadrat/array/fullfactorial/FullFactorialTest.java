package org.quadrat.array.fullfactorial;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.testkit.ArrayContract;

class FullFactorialTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new FullFactorial();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("full-factorial", Levels.of(2), 1, 2), new Case("full-factorial", Levels.of(4, 6, 6), 1, 12));
    }

    @Property(seed = "1", tries = 30)
    void hasFullStrength(
            @ForAll @IntRange(min = 2, max = 10) int a,
            @ForAll @IntRange(min = 2, max = 10) int b,
            @ForAll @IntRange(min = 2, max = 10) int c) {
        check(new Case("full-factorial", Levels.of(a, b, c), 3, (long) a * b * c));
    }
}
