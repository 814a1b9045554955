package org.quadrat.analysis.variance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.sampler.Design;

/** Decompositions by sampling. */
final class Sampled {
    /** A standard error from fewer draws would not be worth giving. */
    static final int FEWEST_DRAWS = 30;

    /** A draw for order s costs 2<sup>s + 1</sup> runs, so all orders are estimated only up to so many inputs. */
    static final int ALL_ORDERS = 8;

    /** With more inputs, so many orders are. */
    static final int SOME_ORDERS = 3;

    private Sampled() {}

    /** Returns a budget of which two fifths are enough for the interactions of the highest order. */
    static long fewestRuns(Grid grid) {
        int orders = grid.dimension() <= ALL_ORDERS ? grid.dimension() : SOME_ORDERS;
        return 3L * FEWEST_DRAWS * (2L << orders) * (2L * orders + 12);
    }

    static List<Decomposition> decompose(Experiments experiments, Grid grid, Design design, long runs) {
        boolean all = grid.dimension() <= ALL_ORDERS;
        int orders = all ? grid.dimension() : SOME_ORDERS;
        // The orders that Theorem 1 starts with, or else the simulation, decide the error of the variance.
        long each = runs / (2L * orders + 12);
        List<Measured> mean = experiments.mean(each);
        List<Measured> total = experiments.inCells(each, 1);
        List<Measured> inCells = experiments.inCells(each, grid.strata());
        List<Measured> fine = experiments.mainInIntervals(each, grid.runs());
        List<List<Measured>> cells = IntStream.rangeClosed(1, orders)
                .mapToObj(s ->
                        experiments.interactions(all && s == grid.strength() + 1 ? 8 * each : each, s, grid.strata()))
                .toList();
        List<List<Measured>> plain = IntStream.rangeClosed(1, all ? orders : 2)
                .mapToObj(s -> experiments.interactions(each, s, 0))
                .toList();
        Optional<List<Measured>> simulated =
                all ? Optional.empty() : Optional.of(experiments.simulate(8 * each, design));
        return IntStream.range(0, mean.size())
                .mapToObj(k -> {
                    Measured pairs = plain.size() > 1 ? plain.get(1).get(k) : Measured.ZERO;
                    Measured beyondMain = all
                            ? plain.stream().skip(1).map(order -> order.get(k)).reduce(Measured.ZERO, Measured::plus)
                            : total.get(k).minus(plain.get(0).get(k));
                    Measured beyondPairs = all
                            ? plain.stream().skip(2).map(order -> order.get(k)).reduce(Measured.ZERO, Measured::plus)
                            : beyondMain.minus(pairs);
                    return new Decomposition(
                            mean.get(k),
                            total.get(k),
                            cells.stream().map(order -> order.get(k)).toList(),
                            inCells.get(k),
                            beyondMain,
                            pairs,
                            beyondPairs,
                            fine.get(k),
                            simulated.map(list -> list.get(k)));
                })
                .toList();
    }
}
