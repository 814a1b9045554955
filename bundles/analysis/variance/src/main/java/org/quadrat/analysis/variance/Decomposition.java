package org.quadrat.analysis.variance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ANOVA of one output.
 *
 * @param total its variance
 * @param interactions of the cell means, by order from 1: the paper's &phi;<sub>s</sub><sup>2</sup>
 * @param inCells the mean variance within a cell
 * @param beyondMain the variance that the main effects leave
 * @param pairs the variance of the interactions of two inputs
 * @param beyondPairs the variance that those leave too
 * @param mainInIntervals the variance of the main effects within the intervals of a Latin hypercube of the same size
 * @param simulated the design's variance, measured directly where not all interactions are known
 */
record Decomposition(
        Measured mean,
        Measured total,
        List<Measured> interactions,
        Measured inCells,
        Measured beyondMain,
        Measured pairs,
        Measured beyondPairs,
        Measured mainInIntervals,
        Optional<Measured> simulated) {
    private List<Measured> figures() {
        return Stream.concat(
                        Stream.of(total, inCells, beyondMain, pairs, beyondPairs, mainInIntervals),
                        interactions.stream())
                .toList();
    }

    /** The greatest difference between two decompositions' variances. */
    double distance(Decomposition other) {
        List<Measured> own = figures();
        List<Measured> others = other.figures();
        return IntStream.range(0, own.size())
                .mapToDouble(i -> Math.abs(own.get(i).value() - others.get(i).value()))
                .max()
                .orElseThrow();
    }
}
