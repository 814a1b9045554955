package org.quadrat.array.differencescheme;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.ArrayRequest;
import org.quadrat.api.array.Levels;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.array.fullfactorial.FullFactorial;
import org.quadrat.array.hadamard.Hadamard;
import org.quadrat.lib.array.ArrayPlanner;
import org.quadrat.lib.galois.PrimePower;
import org.quadrat.testkit.ArrayContract;

class SchemeArraysTest extends ArrayContract {
    @Override
    protected ArrayConstructor plugin() {
        return new SchemeArrays();
    }

    @Override
    protected ArrayRequest.Parts parts() {
        return new ArrayPlanner(Plugins.of(new SchemeArrays(), new FullFactorial(), new Hadamard()), Optional.empty());
    }

    private static Case of(long runs, int levels, int columns, int otherLevels, int otherColumns) {
        return new Case(
                "difference-scheme",
                new Levels(List.of(new Levels.Group(levels, columns), new Levels.Group(otherLevels, otherColumns))),
                2,
                runs);
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                of(4, 2, 2, 2, 0),
                of(18, 3, 7, 2, 1),
                of(32, 4, 9, 2, 1),
                of(36, 3, 12, 2, 11),
                of(50, 5, 11, 2, 1),
                of(54, 3, 25, 2, 1),
                of(16, 4, 3, 2, 6),
                of(108, 3, 36, 36, 1),
                of(81, 9, 6, 3, 16),
                of(12, 2, 2, 6, 1));
    }

    @Property(seed = "1")
    void reachesItsGreatestNumberOfColumns(@ForAll @IntRange(min = 2, max = 27) int q) {
        PrimePower.of(q).ifPresent(field -> check(of(2L * q * q, q, 2 * q, 2 * q, 1)));
    }
}
