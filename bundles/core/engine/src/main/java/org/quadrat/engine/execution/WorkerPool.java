package org.quadrat.engine.execution;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.WorkerModel;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;

/**
 * The open workers of a {@link WorkerModel}. A thread borrows one for each batch, so the workers outlive the threads of
 * any one job. Several threads may use it at once.
 */
public final class WorkerPool implements AutoCloseable {
    private final Problem problem;
    private final Deque<WorkerModel.Worker> idle = new ArrayDeque<>();
    private final Set<WorkerModel.Worker> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean closed;

    /** Creates a pool that has no workers yet. For any other kind of model, it stays empty. */
    public WorkerPool(Problem problem) {
        this.problem = problem;
    }

    /** Returns the problem's function, with its model's batches going to this pool's workers. */
    public ResponseFunction response() {
        return problem.model()
                .filter(bound -> bound.model() instanceof WorkerModel)
                .map(bound ->
                        problem.response().withStep(bound.step(batch -> evaluate((WorkerModel) bound.model(), batch))))
                .orElse(problem.response());
    }

    private void evaluate(WorkerModel model, Batch batch) {
        // Starting a worker may take seconds, so no lock is held meanwhile.
        WorkerModel.Worker worker = borrow().orElseGet(() -> admit(model.open()));
        try {
            worker.evaluate(batch);
        } catch (RuntimeException | Error e) {
            if (forget(worker)) {
                closeAfter(e, worker);
            }
            throw e;
        }
        giveBack(worker);
    }

    private synchronized Optional<WorkerModel.Worker> borrow() {
        if (closed) {
            throw new CancelledException();
        }
        return Optional.ofNullable(idle.poll());
    }

    /** A worker that has finished starting only after the pool was closed is closed at once. */
    private WorkerModel.Worker admit(WorkerModel.Worker worker) {
        synchronized (this) {
            if (!closed) {
                open.add(worker);
                return worker;
            }
        }
        worker.close();
        throw new CancelledException();
    }

    private synchronized boolean forget(WorkerModel.Worker worker) {
        return open.remove(worker);
    }

    private synchronized void giveBack(WorkerModel.Worker worker) {
        idle.push(worker);
    }

    private static void closeAfter(Throwable failure, WorkerModel.Worker worker) {
        try {
            worker.close();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    /**
     * Closes every worker, including any that is still busy after a cancellation.
     *
     * @throws RunFailedException if one could not be closed; the others have been
     */
    @Override
    public void close() {
        Iterator<WorkerModel.Worker> workers;
        synchronized (this) {
            closed = true;
            workers = List.copyOf(open).iterator();
            open.clear();
        }
        try {
            while (workers.hasNext()) {
                problem.model().orElseThrow().blame().run(workers.next()::close);
            }
        } catch (RuntimeException e) {
            workers.forEachRemaining(worker -> closeAfter(e, worker));
            throw e;
        }
    }
}
