package org.quadrat.engine.execution;

import java.util.function.IntFunction;
import org.quadrat.api.Heap;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.problem.ResponseFunction;

/**
 * How a plan's runs are done.
 *
 * @param rowsPerTask the runs that a thread takes at a time
 * @param blockRows the runs that it asks of its source at a time
 * @param sources makes a thread's source, for at most so many rows
 */
public record TaskSizes(
        Workers workers,
        ResponseFunction response,
        boolean remote,
        long rowsPerTask,
        int blockRows,
        IntFunction<OutputSource> sources) {
    static final int TASKS_PER_THREAD = 16;

    /** The outputs that one task on another machine sends back, unless the heap is too small for all under way. */
    private static final int REMOTE_VALUES = 1 << 19;

    public static TaskSizes here(Workers workers, DesignMatrix points, ResponseFunction response, long runs) {
        return new TaskSizes(
                workers,
                response,
                false,
                response.isSlow() ? 1 : Math.max(1, runs / workers.threads() / TASKS_PER_THREAD),
                OutputSource.blockRows(points, response),
                rows -> OutputSource.here(points, response, rows));
    }

    /** Each thread only waits for its task. */
    public static TaskSizes away(
            Workers workers, RemoteEvaluator shipment, ResponseFunction response, long n, long runs) {
        long values = Math.min(REMOTE_VALUES, Heap.budget() / workers.threads() / 512);
        long most = Math.max(
                1, response.isSlow() ? 1 : Math.min(runs / workers.threads(), values / response.outputCount()));
        int rows = (int) (most > n ? most / n * n : most);
        return new TaskSizes(workers, response, true, rows, rows, any -> shipment::outputs);
    }
}
