package org.quadrat.engine.execution;

import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.quadrat.api.runner.Job;

/**
 * Runs the points of a plan, and hands their outputs to an accumulator.
 *
 * <p>Floating-point sums depend on their order. So they are always formed over the same chunks and merged in the order
 * of those, and no bit of the result depends on the threads. Usually a task is a whole chunk, which its thread sums up.
 * Where that would leave threads idle, as with a slow model, a task is a few runs, and the chunks are put together from
 * such pieces.
 *
 * @param <P> what the accumulator keeps of a chunk
 */
public final class EvaluationJob<P> {
    private final ChunkLayout chunks;
    private final int outputs;
    private final IntFunction<BlockEvaluator> evaluators;
    private final Accumulator<P> accumulator;
    private final LongConsumer progress;

    /** The index of the first run that the accumulator has not had. */
    private long next;

    /**
     * Creates the job of all the runs in a layout.
     *
     * @param evaluators makes one thread's evaluator, for blocks of at most so many runs
     * @param progress is told how many of this job's runs have finished
     */
    public EvaluationJob(
            ChunkLayout chunks,
            int outputs,
            IntFunction<BlockEvaluator> evaluators,
            Accumulator<P> accumulator,
            LongConsumer progress) {
        this.chunks = chunks;
        this.outputs = outputs;
        this.evaluators = evaluators;
        this.accumulator = accumulator;
        this.progress = progress;
        next = chunks.first(0);
    }

    /** Does the runs, and returns when the accumulator has had all of them. */
    public void run(Workers workers, TaskSizes sizes) {
        if (!sizes.remote() && sizes.rowsPerTask() >= chunks.most()) {
            workers.run(new ByChunks(Math.min(sizes.blockRows(), chunks.most()), workers.threads()));
        } else {
            int rowsPerTask = (int) sizes.rowsPerTask();
            workers.run(new ByPieces(rowsPerTask, Math.min(sizes.blockRows(), rowsPerTask), workers.threads()));
        }
    }

    private void accumulate(P part) {
        accumulator.add(part);
        next += chunks.rowsFrom(next);
    }

    private final class ByChunks implements Job<P> {
        private final int blockRows;
        private final int threads;

        ByChunks(int blockRows, int threads) {
            this.blockRows = blockRows;
            this.threads = threads;
        }

        @Override
        public long tasks() {
            return chunks.count();
        }

        @Override
        public LongFunction<P> newWorker() {
            BlockEvaluator evaluator = evaluators.apply(blockRows);
            Chunk chunk = new Chunk(outputs, chunks.most());
            return task -> accumulator.summarise(
                    evaluator.evaluate(chunks.first(task), chunks.rowsFrom(chunks.first(task)), chunk));
        }

        @Override
        public void accept(P part) {
            accumulate(part);
            progress.accept(next - chunks.first(0));
        }

        @Override
        public int lookAhead() {
            // Many tiny replicates make a large part.
            return (chunks.n() < 16 ? 2 : TaskSizes.TASKS_PER_THREAD) * threads;
        }
    }

    private final class ByPieces implements Job<Chunk> {
        private final int rowsPerTask;
        private final int blockRows;
        private final int threads;
        private final Chunk unfinished = new Chunk(outputs, chunks.most());

        ByPieces(int rowsPerTask, int blockRows, int threads) {
            this.rowsPerTask = rowsPerTask;
            this.blockRows = blockRows;
            this.threads = threads;
            unfinished.reset(next);
        }

        @Override
        public long tasks() {
            return (chunks.runs() - 1) / rowsPerTask + 1;
        }

        @Override
        public LongFunction<Chunk> newWorker() {
            BlockEvaluator evaluator = evaluators.apply(blockRows);
            return task -> evaluator.evaluate(
                    chunks.first(0) + task * rowsPerTask,
                    (int) Math.min(rowsPerTask, chunks.runs() - task * rowsPerTask),
                    new Chunk(outputs, rowsPerTask));
        }

        @Override
        public void accept(Chunk piece) {
            for (int from = 0; from < piece.rows; ) {
                int count = Math.min(piece.rows - from, chunks.rowsFrom(unfinished.first) - unfinished.rows);
                unfinished.append(piece, from, count);
                from += count;
                if (unfinished.rows == chunks.rowsFrom(unfinished.first)) {
                    accumulate(accumulator.summarise(unfinished));
                    unfinished.reset(next);
                }
            }
            progress.accept(piece.first + piece.rows - chunks.first(0));
        }

        @Override
        public int lookAhead() {
            return Math.max(TaskSizes.TASKS_PER_THREAD * threads, ChunkLayout.CHUNK_VALUES / outputs / rowsPerTask);
        }
    }
}
