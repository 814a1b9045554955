package org.quadrat.analysis.variance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the papers' formulas make of a decomposition. Variances are those of the mean of N<sup>m</sup> runs.
 *
 * @param between from the cell means, by Theorem 1
 * @param within the paper's &nabla;
 * @param gain random sampling's variance less the design's; inequality (9) says that it is not negative
 */
record Findings(
        Measured between,
        Measured within,
        Measured variance,
        Measured random,
        Measured gain,
        Measured stein,
        Measured steinSecondOrder,
        Measured tang) {
    static Findings of(Grid grid, Decomposition anova) {
        double perRun = 1 / (double) grid.runs();
        Measured within = anova.inCells().times(perRun);
        Measured random = anova.total().times(perRun);
        Measured between = Measured.ZERO;
        Measured gain = Measured.ZERO;
        for (int s = 1; s <= anova.interactions().size(); s++) {
            between = between.plus(anova.interactions().get(s - 1).times(grid.share(s) * perRun));
            gain = gain.plus(anova.interactions().get(s - 1).times((1 - grid.share(s)) * perRun));
        }
        Optional<Measured> simulated = anova.simulated();
        Measured stein = anova.beyondMain().times(perRun);
        Measured second = simulated.isPresent()
                ? stein.plus(anova.pairs().times(perRun * perRun))
                : anova.beyondPairs().times(perRun).plus(anova.pairs().times(perRun + perRun * perRun));
        return new Findings(
                simulated.map(variance -> variance.minus(within)).orElse(between),
                within,
                simulated.orElse(between.plus(within)),
                random,
                simulated.map(random::minus).orElse(gain),
                stein,
                second.plus(anova.mainInIntervals().times(perRun)),
                anova.beyondPairs().times(perRun));
    }

    /** Whether Proposition 1 promises a gain; empty if the figures are too rough to say. */
    static Optional<Boolean> proposition(Grid grid, Decomposition anova) {
        if (grid.strength() > 2 || grid.strata() < grid.strength() + 2) {
            return Optional.of(false);
        }
        List<Measured> orders = anova.interactions();
        List<Optional<Boolean>> conditions = IntStream.range(1, orders.size())
                .mapToObj(i -> orders.get(Math.min(i, grid.strength()) - 1)
                        .minus(orders.get(i))
                        .isNotNegative())
                .toList();
        if (conditions.contains(Optional.of(false))) {
            return Optional.of(false);
        }
        return conditions.contains(Optional.<Boolean>empty()) || orders.size() < grid.dimension()
                ? Optional.empty()
                : Optional.of(true);
    }
}
