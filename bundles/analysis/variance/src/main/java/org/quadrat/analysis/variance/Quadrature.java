package org.quadrat.analysis.variance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.lib.strata.Powers;

/** Runs a model on a tensor grid with a Gauss rule in each stratum. The first input varies fastest. */
final class Quadrature {
    private Quadrature() {}

    static long runs(Grid grid, int nodes) {
        return Powers.capped((long) grid.strata() * nodes, grid.dimension());
    }

    /** The sums for each output, each taken about its {@code origins} to keep small differences. */
    static List<GridSums> integrate(Runs model, Grid grid, int nodes, double[] origins) {
        GaussRule rule = new GaussRule(nodes);
        int length = grid.strata() * nodes;
        double[] axis = new double[length];
        Arrays.setAll(axis, i -> (Math.floorDiv(i, nodes) + rule.nodes[i % nodes]) / grid.strata());
        List<GridSums> sums = DoubleStream.of(origins)
                .mapToObj(origin -> new GridSums(grid, rule, origin))
                .toList();
        Replicate points = (firstRow, rows, columns, offset) -> {
            long stay = 1;
            for (double[] column : columns) {
                for (int done = 0, place = (int) (firstRow / stay % length);
                        done < rows;
                        place = place + 1 == length ? 0 : place + 1) {
                    int end = stay == 1 ? done + 1 : (int) Math.min(rows, done + stay - (firstRow + done) % stay);
                    for (; done < end; done++) {
                        column[offset + done] = axis[place];
                    }
                }
                stay *= length;
            }
        };
        model.inGroups(
                runs(grid, nodes) / length,
                length,
                points,
                (output, line) -> sums.get(output).add(line));
        return sums;
    }
}
