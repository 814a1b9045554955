package org.quadrat.engine.execution;

import java.util.Map;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.problem.ResponseFunction;

/** Where one thread gets the outputs of runs from. */
public interface OutputSource {
    /**
     * Fills the output columns for some runs, counted from 0, and returns the model's reasons for failed ones, by row.
     */
    Map<Integer, String> outputs(long first, int rows, double[][] results);

    /** Makes the points, at most so many at once, and runs the model on them. */
    static OutputSource here(DesignMatrix points, ResponseFunction response, int mostRows) {
        double[][] inputs = new double[points.inputs().size()][mostRows];
        return (first, rows, results) -> {
            points.fill(first, rows, inputs, 0);
            return response.evaluate(points.number(first), rows, inputs, results);
        };
    }

    /** How many rows make a block that fits the cache. */
    static int blockRows(DesignMatrix points, ResponseFunction response) {
        return Math.max(
                1,
                Math.min(
                        512,
                        (1 << 19) / (points.inputs().size() + response.outputs().size())));
    }
}
