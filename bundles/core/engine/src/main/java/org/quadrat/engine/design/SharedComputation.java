package org.quadrat.engine.design;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.sampler.Parallel;

/**
 * Computes a value once, on the first thread that asks for it. Other threads that ask meanwhile do not just wait: they
 * take over some of its parallel parts. A failure is thrown to all of them.
 */
final class SharedComputation<T> {
    private final Function<Parallel, T> recipe;
    private boolean begun;
    private @Nullable T value;
    private @Nullable Throwable failure;
    private IntConsumer work = part -> {};
    private int unclaimed;
    private int unfinished;

    SharedComputation(Function<Parallel, T> recipe) {
        this.recipe = recipe;
    }

    T get() {
        if (begin()) {
            attempt(() -> finish(recipe.apply(this::share)));
        }
        helpUntil(() -> value != null);
        synchronized (this) {
            return requireNonNull(value);
        }
    }

    private synchronized boolean begin() {
        boolean first = !begun;
        begun = true;
        return first;
    }

    private synchronized void finish(T result) {
        value = requireNonNull(result);
        notifyAll();
    }

    private void share(int parts, IntConsumer each) {
        if (offer(parts, each)) {
            helpUntil(() -> unfinished == 0);
        } else {
            Parallel.SERIAL.forEach(parts, each);
        }
    }

    /**
     * Offers the parts to waiting threads. Returns false if the caller is itself a part, whose own parts then stay on
     * its thread.
     */
    private synchronized boolean offer(int parts, IntConsumer each) {
        if (unfinished > 0) {
            return false;
        }
        work = each;
        unclaimed = parts;
        unfinished = parts;
        notifyAll();
        return true;
    }

    private void helpUntil(BooleanSupplier done) {
        for (Runnable part = claim(done); part != null; part = claim(done)) {
            attempt(part);
        }
    }

    private synchronized @Nullable Runnable claim(BooleanSupplier done) {
        try {
            while (failure == null && !done.getAsBoolean() && unclaimed == 0) {
                wait();
            }
        } catch (InterruptedException e) {
            throw CancelledException.after(e);
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
        if (done.getAsBoolean()) {
            return null;
        }
        IntConsumer each = work;
        int part = --unclaimed;
        return () -> {
            CancelledException.check();
            each.accept(part);
            partDone();
        };
    }

    private synchronized void partDone() {
        unfinished--;
        notifyAll();
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            synchronized (this) {
                failure = failure == null ? e : failure;
                notifyAll();
            }
        }
    }
}
