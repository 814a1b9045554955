package org.quadrat.engine.summary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrat.api.Heap;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/** The outputs of some early runs of an evaluation, kept whole. */
public final class RunBuffer implements Accumulator<Chunk> {
    private final Subsample picks;
    private final Chunk kept;

    public RunBuffer(int outputs, Subsample picks) {
        Heap.require((outputs + 1L) * picks.count() * Double.BYTES, "keeping " + picks.count() + " runs");
        this.picks = picks;
        kept = new Chunk(outputs, picks.count());
    }

    @Override
    public Chunk summarise(Chunk chunk) {
        int from = (int) Math.min(picks.count(), chunk.first / picks.stride());
        int to = (int) Math.min(picks.count(), (chunk.first + chunk.rows - 1) / picks.stride() + 1);
        Chunk copy = new Chunk(from == to ? 0 : kept.outputs.length, to - from);
        if (picks.stride() == 1) {
            copy.append(chunk, 0, to - from);
            return copy;
        }
        IntStream.range(from, to)
                .mapToLong(index -> picks.run(index) - chunk.first)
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

    /** Those that were looked at. */
    Subsample picks() {
        return picks.among(kept.rows);
    }

    public int runs() {
        return kept.rows;
    }

    public int failed() {
        return kept.failed.cardinality();
    }

    /** Without the runs that failed. */
    public double[] output(int index) {
        return sound(kept.outputs[index]);
    }

    /** The rows of any column whose runs count: they did not fail, and have some weight. */
    public double[] sound(double[] column) {
        return kept.weighted
                ? IntStream.range(0, kept.rows)
                        .filter(row -> kept.weights[row] > 0)
                        .mapToDouble(row -> column[row])
                        .toArray()
                : Arrays.copyOf(column, kept.rows);
    }

    void copy(int from, int count, Chunk into) {
        into.append(kept, from, count);
    }
}
