package org.quadrat.runner.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.runner.Job;
import org.quadrat.api.runner.Runner;

/** Starts threads for each job and ends them with it, so that nothing outlives a run. */
@Component
public final class ThreadsRunner implements Runner {
    /** How long a model that ignores its interrupt may delay the caller. Its thread is a daemon. */
    private static final long GRACE_MILLIS = 1000;

    @Override
    public String name() {
        return "threads";
    }

    @Override
    public String summary() {
        return "Threads on this machine";
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public <R> void run(Job<R> job, int threads, Options options) {
        Schedule<R> schedule = new Schedule<>(job);
        List<Thread> workers = new ArrayList<>();
        try {
            for (int i = 0; i < Math.min(threads, job.tasks()); i++) {
                Thread worker = new Thread(schedule::work, "quadrat-worker-" + i);
                worker.setDaemon(true);
                workers.add(worker);
                worker.start();
            }
            schedule.await();
        } finally {
            schedule.stop();
            end(workers);
        }
    }

    private static void end(List<Thread> workers) {
        workers.forEach(Thread::interrupt);
        boolean interrupted = Thread.interrupted();
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
        try {
            for (Thread worker : workers) {
                TimeUnit.NANOSECONDS.timedJoin(worker, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
