package org.quadrat.engine.execution;

import java.util.function.LongFunction;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.runner.Job;

/**
 * Checks that a runner hands back every task once, and in order. A result that was lost, repeated or out of order would
 * silently give a wrong number.
 */
final class CheckedJob<R> implements Job<CheckedJob.Numbered<R>> {
    record Numbered<R>(long task, R result) {}

    private final Job<R> job;
    private final Blame runner;
    private long accepted;

    CheckedJob(Job<R> job, Blame runner) {
        this.job = job;
        this.runner = runner;
    }

    @Override
    public long tasks() {
        return job.tasks();
    }

    @Override
    public LongFunction<Numbered<R>> newWorker() {
        LongFunction<R> worker = job.newWorker();
        return task -> new Numbered<>(task, worker.apply(task));
    }

    @Override
    public void accept(Numbered<R> next) {
        if (next.task() != accepted) {
            throw new RunFailedException(runner.who() + " gave the result of task " + next.task() + " where that of "
                    + accepted + " was due");
        }
        job.accept(next.result());
        accepted++;
    }

    @Override
    public int lookAhead() {
        return job.lookAhead();
    }

    void requireDone() {
        if (accepted != tasks()) {
            throw new RunFailedException(runner.who() + " did " + accepted + " of " + tasks() + " tasks");
        }
    }
}
