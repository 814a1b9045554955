package org.quadrat.engine.execution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;

/** The outputs and weights of consecutive runs. A failed run has the weight 0. */
public final class Chunk {
    public final double[][] outputs;
    public final double[] weights;

    /** The first run, counted from 0. */
    public long first;

    public int rows;

    /** Whether {@link #weights} holds the weights. If it does not, every weight is 1. */
    public boolean weighted;

    /** The rows whose runs failed. */
    public final BitSet failed = new BitSet();

    /** What went wrong in the first failed run of this chunk or an earlier one; empty if none did. */
    public String firstFailure = "";

    public Chunk(int outputCount, int capacity) {
        outputs = new double[outputCount][capacity];
        weights = new double[capacity];
    }

    public void reset(long firstRun) {
        first = firstRun;
        rows = 0;
        weighted = false;
        failed.clear();
        firstFailure = "";
    }

    public void fail(int row, Supplier<String> description) {
        writeWeights();
        weights[row] = 0;
        failed.set(row);
        if (firstFailure.isEmpty()) {
            firstFailure = description.get();
        }
    }

    public double[] copyWeights() {
        double[] copy = Arrays.copyOf(weights, rows);
        if (!weighted) {
            Arrays.fill(copy, 1);
        }
        return copy;
    }

    private void writeWeights() {
        if (!weighted) {
            Arrays.fill(weights, 1);
            weighted = true;
        }
    }

    /** Adds {@code count} runs of another chunk, which are the next in turn. */
    public void append(Chunk next, int from, int count) {
        for (int k = 0; k < outputs.length; k++) {
            System.arraycopy(next.outputs[k], from, outputs[k], rows, count);
        }
        if (next.weighted) {
            writeWeights();
            System.arraycopy(next.weights, from, weights, rows, count);
        }
        if (!next.failed.isEmpty()) {
            next.failed.get(from, from + count).stream().forEach(row -> fail(rows + row, () -> next.firstFailure));
        }
        rows += count;
    }
}
