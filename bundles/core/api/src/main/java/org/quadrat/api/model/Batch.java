package org.quadrat.api.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Consecutive runs, as columns. An array may be longer than {@link #rows()}, and is valid only during the call. */
public final class Batch {
    private final long firstRun;
    private final int rows;
    private final double[][] inputs;
    private final double[][] outputs;
    private final Map<Integer, String> failures = new HashMap<>();

    /** Wraps the arrays without copying them, and sets the outputs to NaN. */
    public Batch(long firstRun, int rows, double[][] inputs, double[][] outputs) {
        this.firstRun = firstRun;
        this.rows = rows;
        this.inputs = inputs;
        this.outputs = outputs;
        for (double[] column : outputs) {
            Arrays.fill(column, 0, rows, Double.NaN);
        }
    }

    /** The number of row 0's run. Runs count from 1 through all replicates, as in a design file. */
    public long firstRun() {
        return firstRun;
    }

    public int rows() {
        return rows;
    }

    /** The column of one input, to be read. */
    public double[] input(int index) {
        return inputs[index];
    }

    /** Copies one run's inputs into an array that has a place for each, and returns that. */
    public double[] point(int row, double[] into) {
        for (int j = 0; j < inputs.length; j++) {
            into[j] = inputs[j][row];
        }
        return into;
    }

    /** The column of one output, to be written. */
    public double[] output(int index) {
        return outputs[index];
    }

    /** Marks a run as failed, whatever its outputs are, with a reason for the user. */
    public void fail(int row, String reason) {
        failures.put(Objects.checkIndex(row, rows), reason);
    }

    /** The reasons given to {@link #fail}, by row. */
    public Map<Integer, String> failures() {
        return Collections.unmodifiableMap(failures);
    }
}
