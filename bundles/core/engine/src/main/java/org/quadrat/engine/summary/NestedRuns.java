package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.List;
import org.quadrat.api.CancelledException;
import org.quadrat.api.study.Sampling;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;
import org.quadrat.engine.execution.ChunkLayout;

/** Keeps the outputs of a design that grows in stages, so that they can be summed as if it had been run at once. */
public final class NestedRuns {
    /** The most values that are kept. */
    private static final int VALUES = 1 << 23;

    private record Stage(long rows, RunBuffer runs) {}

    private final int outputs;
    private final List<Stage> stages = new ArrayList<>();

    public NestedRuns(int outputs) {
        this.outputs = outputs;
    }

    public boolean canHold(long runs) {
        return runs <= VALUES / (outputs + 1);
    }

    /** Returns the accumulator for the next stage, which adds some rows to every replicate. */
    public Accumulator<?> next(Sampling added) {
        RunBuffer runs = new RunBuffer(outputs, Subsample.first(Math.toIntExact(added.runs())));
        stages.add(new Stage(added.n(), runs));
        return runs;
    }

    /** Hands over all runs in the very chunks that one evaluation of the whole would. */
    public <P> void replay(Sampling whole, Accumulator<P> accumulator) {
        ChunkLayout layout = ChunkLayout.forSums(whole, 0, outputs);
        Chunk chunk = new Chunk(outputs, layout.most());
        for (long index = 0; index < layout.count(); index++) {
            CancelledException.check();
            chunk.reset(layout.first(index));
            for (int rows = layout.rowsFrom(chunk.first); chunk.rows < rows; ) {
                long run = chunk.first + chunk.rows;
                append(run / whole.n(), run % whole.n(), rows - chunk.rows, chunk);
            }
            accumulator.add(accumulator.summarise(chunk));
        }
    }

    /** Adds runs from a row on, up to the end of its stage. */
    private void append(long replicate, long firstRow, int most, Chunk chunk) {
        long row = firstRow;
        for (Stage stage : stages) {
            if (row < stage.rows()) {
                stage.runs()
                        .copy((int) (replicate * stage.rows() + row), (int) Math.min(most, stage.rows() - row), chunk);
                return;
            }
            row -= stage.rows();
        }
    }
}
