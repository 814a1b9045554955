package org.quadrat.runner.threads;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.runner.Job;

/** Hands out a job's tasks to whichever worker is free, and their results to the job in order. */
final class Schedule<R> {
    private final Job<R> job;
    private final Map<Long, R> finished = new HashMap<>();
    private final CountDownLatch over = new CountDownLatch(1);
    private long started;
    private long returned;
    private long accepted;

    /** The first task that is not to be accepted: one past the last, or the earliest that has failed. */
    private long end;

    private @Nullable Throwable failure;

    Schedule(Job<R> job) {
        this.job = job;
        end = job.tasks();
        if (end == 0) {
            over.countDown();
        }
    }

    /** The life of one worker. */
    void work() {
        long task = 0;
        try {
            LongFunction<R> worker = job.newWorker();
            for (task = next(); task >= 0; task = next()) {
                try {
                    finish(task, worker.apply(task));
                } catch (RuntimeException | Error e) {
                    fail(task, e);
                }
                returned();
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            fail(task, e);
        }
    }

    private synchronized void returned() {
        returned++;
        changed();
    }

    private synchronized long next() throws InterruptedException {
        while (started < end && started - accepted >= job.lookAhead()) {
            wait();
        }
        return started < end ? started++ : -1;
    }

    private synchronized void finish(long task, R result) {
        finished.put(task, result);
        try {
            for (R next = finished.remove(accepted); next != null && accepted < end; next = finished.remove(accepted)) {
                job.accept(next);
                accepted++;
            }
        } catch (RuntimeException | Error e) {
            fail(accepted, e);
        }
        changed();
    }

    private synchronized void fail(long task, Throwable cause) {
        if (task < end) {
            end = task;
            failure = cause;
        }
        changed();
    }

    private synchronized void changed() {
        notifyAll();
        // After a failure, the tasks under way may be costly, and are left to finish.
        if (accepted >= end && returned == started) {
            over.countDown();
        }
    }

    /** After this the job is given nothing more. */
    synchronized void stop() {
        end = 0;
        changed();
    }

    void await() {
        try {
            over.await();
        } catch (InterruptedException e) {
            throw CancelledException.after(e);
        }
        synchronized (this) {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure != null) {
                throw new RunFailedException("a worker thread was interrupted from outside", failure);
            }
        }
    }
}
