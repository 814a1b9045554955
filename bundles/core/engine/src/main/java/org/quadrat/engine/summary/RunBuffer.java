package org.quadrat.engine.summary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrat.api.Heap;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/** Keeps the outputs of a subsample of the runs, one by one. */
public final class RunBuffer implements Accumulator<Chunk> {
    private final Subsample subsample;
    private final Chunk kept;

    public RunBuffer(int outputs, Subsample subsample) {
        Heap.require((outputs + 1L) * subsample.count() * Double.BYTES, "keeping " + subsample.count() + " runs");
        this.subsample = subsample;
        kept = new Chunk(outputs, subsample.count());
    }

    @Override
    public Chunk summarise(Chunk chunk) {
        int from = (int) Math.min(subsample.count(), chunk.first / subsample.stride());
        int to = (int) Math.min(subsample.count(), (chunk.first + chunk.rows - 1) / subsample.stride() + 1);
        Chunk copy = new Chunk(from == to ? 0 : kept.outputs.length, to - from);
        if (subsample.stride() == 1) {
            copy.append(chunk, 0, to - from);
            return copy;
        }
        IntStream.range(from, to)
                .mapToLong(index -> subsample.run(index) - chunk.first)
                .filter(row -> row >= 0 && row < chunk.rows)
                .forEach(row -> copy.append(chunk, (int) row, 1));
        return copy;
    }

    @Override
    public void add(Chunk part) {
        if (part.rows > 0) {
            kept.append(part, 0, part.rows);
        }
    }

    /** Returns the part of the subsample that has been run. */
    Subsample subsample() {
        return subsample.among(kept.rows);
    }

    public int runs() {
        return kept.rows;
    }

    public int failed() {
        return kept.failed.cardinality();
    }

    /** Returns one output, without the runs that failed. */
    public double[] output(int index) {
        return withoutFailures(kept.outputs[index]);
    }

    /** Returns the rows of a column whose runs count, which are those that did not fail and have a positive weight. */
    public double[] withoutFailures(double[] column) {
        return kept.weighted
                ? IntStream.range(0, kept.rows)
                        .filter(row -> kept.weights[row] > 0)
                        .mapToDouble(row -> column[row])
                        .toArray()
                : Arrays.copyOf(column, kept.rows);
    }

    /** Returns one output of every run, with NaN for those that failed. */
    public double[] outputWithGaps(int index) {
        return IntStream.range(0, kept.rows)
                .mapToDouble(row -> hasFailed(row) ? Double.NaN : kept.outputs[index][row])
                .toArray();
    }

    public boolean hasFailed(int row) {
        return kept.failed.get(row);
    }

    void copy(int from, int count, Chunk into) {
        into.append(kept, from, count);
    }
}
