package org.quadrat.analysis.variance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.lib.strata.Powers;

/** What a table with one value for each cell shows. The first axis varies fastest. */
final class CellMeans {
    private CellMeans() {}

    /**
     * The sums of squares by order, from 1. Helmert's orthonormal contrasts are applied along each axis, in place; a
     * coefficient's order is then the number of axes on which it is no average.
     */
    static double[] interactions(Grid grid, double[] table) {
        int n = grid.strata();
        for (int stride = 1; stride < table.length; stride *= n) {
            for (int line = 0; line < table.length / n; line++) {
                int start = line / stride * stride * n + line % stride;
                double sum = table[start];
                for (int i = 1; i < n; i++) {
                    double value = table[start + i * stride];
                    table[start + i * stride] = (sum - i * value) / Math.sqrt(i * (i + 1.0) * n);
                    sum += value;
                }
                table[start] = sum / n;
            }
        }
        double[] squares = new double[grid.dimension()];
        for (int cell = 1; cell < table.length; cell++) {
            int order = 0;
            for (int rest = cell; rest > 0; rest /= n) {
                order += rest % n == 0 ? 0 : 1;
            }
            squares[order - 1] += table[cell] * table[cell];
        }
        return squares;
    }

    /**
     * Theorem 2's condition: for each t up to m, K - t inputs are such that every mixed difference of order t that
     * takes them in keeps its sign.
     */
    static boolean isMonotone(Grid grid, double[] table) {
        BitSet[] broken = Stream.generate(BitSet::new).limit(grid.strength()).toArray(BitSet[]::new);
        descend(
                grid,
                table,
                new BitSet(),
                1e-12 * DoubleStream.of(table).map(Math::abs).max().orElseThrow(),
                broken);
        return IntStream.rangeClosed(1, grid.strength()).allMatch(t -> broken[t - 1].cardinality() <= t);
    }

    private static void descend(Grid grid, double[] table, BitSet axes, double noise, BitSet[] broken) {
        for (int axis = axes.length(); axis < grid.dimension() && axes.cardinality() < grid.strength(); axis++) {
            CancelledException.check();
            int stride = (int) Powers.capped(grid.strata(), axis);
            double[] differences = new double[table.length];
            Arrays.setAll(
                    differences, cell -> cell / stride % grid.strata() == 0 ? 0 : table[cell] - table[cell - stride]);
            axes.set(axis);
            if (DoubleStream.of(differences).anyMatch(step -> step > noise)
                    && DoubleStream.of(differences).anyMatch(step -> step < -noise)) {
                broken[axes.cardinality() - 1].or(axes);
            }
            descend(grid, differences, axes, 2 * noise, broken);
            axes.clear(axis);
        }
    }
}
