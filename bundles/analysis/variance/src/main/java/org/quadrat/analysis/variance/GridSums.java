package org.quadrat.analysis.variance;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One output's integrals over the cells, the axes and the pairs of axes, gathered a line of the grid at a time. */
final class GridSums {
    /** Beyond so many intervals in a stratum, the variance within one falls as their square. */
    private static final int FINEST = 64;

    private final Grid grid;
    private final GaussRule rule;
    private final double origin;
    private final int length;
    private final double[] weights;
    private final int[] place;
    private final double[] cells;
    private final double[][] margins;

    /** For axes j before k, at {@code [k][j]}. Two inputs have no other interaction, so they need none. */
    private final double[][][] planes;

    private double squares;

    GridSums(Grid grid, GaussRule rule, double origin) {
        this.grid = grid;
        this.rule = rule;
        this.origin = origin;
        length = grid.strata() * rule.nodes.length;
        weights = IntStream.range(0, length)
                .mapToDouble(i -> rule.weights[i % rule.nodes.length] / grid.strata())
                .toArray();
        place = new int[grid.dimension()];
        cells = new double[(int) grid.cells()];
        margins = new double[grid.dimension()][length];
        planes = new double[grid.dimension() > 2 ? grid.dimension() : 0][][];
        Arrays.setAll(planes, k -> new double[k][length * length]);
    }

    /** Takes the next line along the first axis, and overwrites it. */
    void add(double[] line) {
        int nodes = rule.nodes.length;
        double weight = 1;
        int cell = 0;
        for (int k = place.length - 1; k > 0; k--) {
            weight *= weights[place[k]];
            cell = (cell + place[k] / nodes) * grid.strata();
        }
        double sum = 0;
        double lineSquares = 0;
        for (int i = 0; i < length; i++) {
            double value = line[i] - origin;
            line[i] = weight * weights[i] * value;
            lineSquares += line[i] * value;
            sum += line[i];
            margins[0][i] += line[i];
            cells[cell + i / nodes] += line[i];
        }
        squares += lineSquares;
        for (int k = 1; k < place.length; k++) {
            margins[k][place[k]] += sum;
        }
        for (int k = 1; k < planes.length; k++) {
            for (int i = 0; i < length; i++) {
                planes[k][0][place[k] * length + i] += line[i];
            }
            for (int j = 1; j < k; j++) {
                planes[k][j][place[k] * length + place[j]] += sum;
            }
        }
        for (int k = 1; k < place.length && ++place[k] == length; k++) {
            place[k] = 0;
        }
    }

    /** The cell means, less the origin. */
    double[] cellMeans() {
        return DoubleStream.of(cells).map(integral -> integral * cells.length).toArray();
    }

    Decomposition decomposition() {
        double mean = DoubleStream.of(margins[0]).sum();
        double total = squares - mean * mean;
        double[][] effects = Stream.of(margins)
                .map(margin -> IntStream.range(0, length)
                        .mapToDouble(i -> margin[i] / weights[i] - mean)
                        .toArray())
                .toArray(double[][]::new);
        double main = Stream.of(effects)
                .mapToDouble(effect -> IntStream.range(0, length)
                        .mapToDouble(i -> weights[i] * effect[i] * effect[i])
                        .sum())
                .sum();
        double pairs = planes.length == 0 ? total - main : 0;
        for (int k = 1; k < planes.length; k++) {
            for (int j = 0; j < k; j++) {
                for (int i = 0; i < length * length; i++) {
                    double weight = weights[i / length] * weights[i % length];
                    pairs += weight
                            * Math.pow(
                                    planes[k][j][i] / weight - mean - effects[k][i / length] - effects[j][i % length],
                                    2);
                }
            }
        }
        double[] interactions = CellMeans.interactions(grid, cellMeans());
        DoubleFunction<Measured> variance = value -> Measured.exact(value < 1e-13 * squares ? 0 : value);
        return new Decomposition(
                Measured.exact(origin + mean),
                variance.apply(total),
                DoubleStream.of(interactions).mapToObj(variance).toList(),
                variance.apply(total - DoubleStream.of(interactions).sum()),
                variance.apply(total - main),
                variance.apply(pairs),
                variance.apply(total - main - pairs),
                variance.apply(
                        Stream.of(effects).mapToDouble(this::withinIntervals).sum()),
                Optional.empty());
    }

    /** A main effect's mean variance within one of N<sup>m</sup> intervals: the integral of Stein's &Delta; squared. */
    private double withinIntervals(double[] effect) {
        double perStratum = (double) grid.runs() / grid.strata();
        int pieces = (int) Math.min(FINEST, perStratum);
        double mean = IntStream.range(0, grid.strata() * pieces)
                .mapToDouble(piece -> rule.variance(x ->
                        rule.interpolate(effect, piece / pieces * rule.nodes.length, (piece % pieces + x) / pieces)))
                .average()
                .orElseThrow();
        return mean * Math.pow(pieces / perStratum, 2);
    }
}
