package org.quadrat.engine.execution;

import java.util.function.LongFunction;
import org.quadrat.api.runner.Job;
import org.quadrat.api.study.Progress;
import org.quadrat.engine.design.DesignMatrix;

/**
 * Runs every point of a plan into a collector. Sums are always formed over the same chunks and merged in their order,
 * so no bit of the result depends on the threads. A task is a whole chunk, which its worker sums up; where that would
 * leave threads idle it is a few runs, and chunks are put together from them.
 */
public final class EvaluationJob<P> {

    private final DesignMatrix points;

    private final TaskSizes execution;
    private final boolean skipFailures;
    private final Progress progress;
    private final ChunkLayout chunks;
    private final Accumulator<P> collector;
    private long done;
    private final int outputs;

    /** Begins with the replicate after those that are {@code skipped}. */
    public EvaluationJob(
            DesignMatrix points,
            long skipped,
            TaskSizes execution,
            boolean skipFailures,
            Progress progress,
            Accumulator<P> collector) {
        this.execution = execution;
        this.points = points;

        this.skipFailures = skipFailures;
        this.progress = progress;
        outputs = execution.response().outputCount();
        chunks = ChunkLayout.chunks(points.sampling(), skipped, outputs);
        done = chunks.first(0);
        this.collector = collector;
    }

    public void run() {
        if (!execution.remote() && execution.rowsPerTask() >= chunks.most()) {
            execution.workers().run(new ByChunks());
        } else {
            execution.workers().run(new ByPieces((int) execution.rowsPerTask()));
        }
    }

    private void collect(P part) {
        collector.add(part);
        done += chunks.rowsFrom(done);
    }

    private final class ByChunks implements Job<P> {
        @Override
        public long tasks() {
            return chunks.tiles();
        }

        @Override
        public LongFunction<P> newWorker() {
            BlockEvaluator evaluator = new BlockEvaluator(points, execution, skipFailures, chunks.most());
            Chunk chunk = new Chunk(outputs, chunks.most());
            return task -> collector.summarise(
                    evaluator.evaluate(chunks.first(task), chunks.rowsFrom(chunks.first(task)), chunk));
        }

        @Override
        public void accept(P part) {
            collect(part);
            progress.advanced(done, points.sampling().runs());
        }

        @Override
        public int lookAhead() {
            // Many tiny replicates make a large part.
            return (chunks.n() < 16 ? 2 : 16) * execution.workers().threads();
        }
    }

    private final class ByPieces implements Job<Chunk> {
        private final int rowsPerTask;
        private final Chunk open = new Chunk(outputs, chunks.most());

        ByPieces(int rowsPerTask) {
            this.rowsPerTask = rowsPerTask;
            open.reset(done);
        }

        @Override
        public long tasks() {
            return (chunks.runs() - 1) / rowsPerTask + 1;
        }

        @Override
        public LongFunction<Chunk> newWorker() {
            BlockEvaluator evaluator = new BlockEvaluator(points, execution, skipFailures, rowsPerTask);
            return task -> evaluator.evaluate(
                    chunks.first(0) + task * rowsPerTask,
                    (int) Math.min(rowsPerTask, chunks.runs() - task * rowsPerTask),
                    new Chunk(outputs, rowsPerTask));
        }

        @Override
        public void accept(Chunk piece) {
            for (int from = 0; from < piece.rows; ) {
                int count = Math.min(piece.rows - from, chunks.rowsFrom(open.first) - open.rows);
                open.append(piece, from, count);
                from += count;
                if (open.rows == chunks.rowsFrom(open.first)) {
                    collect(collector.summarise(open));
                    open.reset(done);
                }
            }
            progress.advanced(piece.first + piece.rows, points.sampling().runs());
        }

        @Override
        public int lookAhead() {
            return Math.max(
                    TaskSizes.TASKS_PER_THREAD * execution.workers().threads(),
                    ChunkLayout.CHUNK_VALUES / outputs / rowsPerTask);
        }
    }
}
