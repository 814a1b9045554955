package org.quadrat.engine.summary;

import java.util.function.LongFunction;
import org.quadrat.api.study.CubeModel;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/**
 * Hands the outputs of consecutive runs to a receiver, in groups of one size. A group with a failed run is left out.
 */
public final class RunGroups implements Accumulator<Chunk> {
    private final LongFunction<CubeModel.Groups> receivers;
    private final Chunk open;
    private long groups;
    private long failed;
    private String firstFailure = "";

    /** {@code receivers} gives the receiver for a group, counted from 0. */
    public RunGroups(int outputs, int size, LongFunction<CubeModel.Groups> receivers) {
        this.receivers = receivers;
        open = new Chunk(outputs, size);
    }

    @Override
    public Chunk summarise(Chunk chunk) {
        Chunk copy = new Chunk(chunk.outputs.length, chunk.rows);
        copy.append(chunk, 0, chunk.rows);
        return copy;
    }

    @Override
    public void add(Chunk part) {
        for (int from = 0, count; from < part.rows; from += count) {
            count = Math.min(open.weights.length - open.rows, part.rows - from);
            open.append(part, from, count);
            if (open.rows == open.weights.length) {
                deliver();
            }
        }
    }

    private void deliver() {
        if (open.failed.isEmpty()) {
            CubeModel.Groups receiver = receivers.apply(groups);
            for (int k = 0; k < open.outputs.length; k++) {
                receiver.accept(k, open.outputs[k]);
            }
        } else if (failed++ == 0) {
            firstFailure = open.firstFailure;
        }
        groups++;
        open.reset(0);
    }

    public long failed() {
        return failed;
    }

    public String firstFailure() {
        return firstFailure;
    }
}
