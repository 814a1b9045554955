package org.quadrat.runner.spark;

import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;

/**
 * The process of Spark's driver. A message to it is a number, a verb and the verb's values; the answer is that number
 * and a value, or a sentence if it has failed. It ends when its input does.
 */
final class Driver {
    private static final long IDLE_SECONDS = 30;
    private static final long GRACE_SECONDS = 5;
    private static final ObjectInputFilter PLAIN = ObjectInputFilter.Config.createFilter("java.lang.*;java.util.*;!*");

    private final Path scratch;
    private final Process process;
    private final ObjectOutputStream out;
    private final Map<Long, CompletableFuture<Object>> awaited = new ConcurrentHashMap<>();
    private final AtomicLong numbers = new AtomicLong();
    private int holders = 1;
    private long releases;
    private volatile boolean over;
    private volatile boolean gone;

    /** Starts it, and holds it. */
    Driver(Setup setup) {
        try {
            scratch = Files.createTempDirectory("quadrat-spark-");
            process = setup.process(scratch).redirectError(log().toFile()).start();
            out = new ObjectOutputStream(process.getOutputStream());
        } catch (IOException e) {
            throw new RunFailedException("cannot start Spark's driver: " + Wording.reason(e), e);
        }
        daemon(this::listen);
    }

    private Path log() {
        return scratch.resolve("driver.log");
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "quadrat-spark");
        thread.setDaemon(true);
        thread.start();
    }

    private void listen() {
        try (ObjectInputStream in = new ObjectInputStream(process.getInputStream())) {
            in.setObjectInputFilter(PLAIN);
            while (true) {
                long number = in.readLong();
                Object answer = in.readObject();
                Optional.ofNullable(awaited.get(number)).ifPresent(future -> future.complete(answer));
            }
        } catch (IOException | ClassNotFoundException ended) {
            gone = true;
            awaited.values().forEach(future -> future.complete(obituary()));
        }
    }

    private String obituary() {
        return "its driver has ended; see " + log();
    }

    boolean isOver() {
        return over || gone;
    }

    /** Keeps it running until {@link #release}, unless it is too late. */
    synchronized boolean hold() {
        holders++;
        return !isOver();
    }

    synchronized void release() {
        long mine = ++releases;
        if (--holders == 0) {
            daemon(() -> endIfIdle(mine));
        }
        notifyAll();
    }

    private synchronized void endIfIdle(long release) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(IDLE_SECONDS);
        try {
            while (!over && releases == release && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (releases == release && holders == 0) {
            end();
        }
    }

    long nextNumber() {
        return numbers.incrementAndGet();
    }

    /** Sends a message, and does not wait. */
    void tell(long number, Object... message) {
        synchronized (out) {
            try {
                out.writeLong(number);
                out.writeObject(message);
                out.reset();
                out.flush();
            } catch (IOException closed) {
                // The listener notices that too, and tells those who wait.
                over = true;
            }
        }
    }

    Object ask(Object... message) {
        long number = nextNumber();
        CompletableFuture<Object> future = new CompletableFuture<>();
        awaited.put(number, future);
        try {
            tell(number, message);
            Object answer = gone ? future.getNow(obituary()) : future.get();
            if (answer instanceof String complaint) {
                throw new RunFailedException("Spark failed: " + complaint);
            }
            return answer;
        } catch (InterruptedException e) {
            throw CancelledException.after(e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            awaited.remove(number);
        }
    }

    /** The driver removes its scratch folder, unless it has failed. */
    synchronized void end() {
        over = true;
        notifyAll();
        try {
            process.getOutputStream().close();
            if (process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException closed) {
            gone = true;
        }
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
