package org.quadrat.engine.execution;

import java.util.Map;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.problem.ResponseFunction;

/** Gives one thread the outputs of a plan's runs, from the model here or from another machine. */
public interface OutputSource {
    /**
     * Fills the output columns for some consecutive runs.
     *
     * @param first the index of the first among the plan's runs, counted from 0
     * @return the model's reason for each run that failed, by its row
     */
    Map<Integer, String> outputs(long first, int rows, double[][] results);

    /** Creates a source that makes the points here, at most {@code mostRows} at once, and evaluates the function. */
    static OutputSource of(DesignMatrix points, ResponseFunction response, int mostRows) {
        double[][] inputs = new double[points.inputs().size()][mostRows];
        return (first, rows, results) -> {
            points.fill(first, rows, inputs, 0);
            return response.evaluate(points.number(first), rows, inputs, results);
        };
    }
}
