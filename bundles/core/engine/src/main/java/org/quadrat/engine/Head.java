package org.quadrat.engine;

import java.util.stream.IntStream;
import org.quadrat.api.Heap;

/** The first runs of an evaluation, kept whole, without those that failed. */
final class Head implements Collector<Chunk> {
    private final Chunk kept;

    Head(int outputs, int runs) {
        Heap.require((outputs + 1L) * runs * Double.BYTES, "keeping " + runs + " runs");
        kept = new Chunk(outputs, runs);
    }

    @Override
    public Chunk summarise(Chunk chunk) {
        int count = (int) Math.max(0, Math.min(chunk.rows, kept.weights.length - chunk.first));
        Chunk copy = new Chunk(count == 0 ? 0 : kept.outputs.length, count);
        copy.append(chunk, 0, count);
        return copy;
    }

    @Override
    public void add(Chunk part) {
        if (part.rows > 0) {
            kept.append(part, 0, part.rows);
        }
    }

    /** How many were looked at. */
    int runs() {
        return kept.rows;
    }

    int failed() {
        return kept.failed.cardinality();
    }

    double[] output(int index) {
        return sound(kept.outputs[index]);
    }

    /** The rows of any column whose runs did not fail. */
    double[] sound(double[] column) {
        return IntStream.range(0, kept.rows)
                .filter(row -> !kept.failed.get(row))
                .mapToDouble(row -> column[row])
                .toArray();
    }
}
