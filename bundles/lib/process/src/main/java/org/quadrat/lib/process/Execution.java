package org.quadrat.lib.process;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Wording;

/**
 * One program from its start to its end, with no input. What it prints comes through a pipe and is written to its file
 * here, so that a write which fails is noticed.
 */
public final class Execution {
    private static final long MOST_OUTPUT = 1L << 30;
    private static final long POLL_MILLIS = 100;

    /** How long the processes that a program leaves behind, such as {@code tee}, may take to finish printing. */
    private static final long GRACE_MILLIS = 1000;

    private final Process process;
    private final File printed;
    private final File errors;
    private final CountDownLatch copied = new CountDownLatch(1);
    private volatile boolean reading;
    private volatile boolean abandoned;
    private volatile @Nullable IOException writeFailure;

    private Execution(ProcessBuilder builder, RunFolder folder) throws IOException {
        printed = folder.path().resolve(RunFolder.PRINTED).toFile();
        errors = folder.path().resolve(RunFolder.ERRORS).toFile();
        OutputStream file = new FileOutputStream(printed);
        try {
            process = Programs.start(builder.redirectError(errors), folder);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
        Background.THREADS.execute(() -> copy(process.getInputStream(), file));
    }

    /**
     * Runs a program in a folder, and returns when it has succeeded.
     *
     * @param timeout the seconds after which the program and all that it has started are ended
     * @return false if it has left a process behind that may still print
     * @throws RunFailure if it fails, or its output may be incomplete
     */
    public static boolean run(ProcessBuilder builder, RunFolder folder, Optional<Double> timeout)
            throws IOException, RunFailure {
        Execution execution = new Execution(builder, folder);
        boolean finished;
        try {
            finished = execution.await(timeout);
        } catch (InterruptedException e) {
            Programs.end(execution.process, folder);
            throw CancelledException.after(e);
        } catch (RunFailure | IOException e) {
            Programs.end(execution.process, folder);
            throw e;
        } finally {
            execution.abandoned = true;
        }
        folder.checkRoom();
        if (execution.process.exitValue() != 0) {
            throw new RunFailure("the program ended with exit code " + execution.process.exitValue());
        }
        return finished;
    }

    private boolean await(Optional<Double> timeout) throws InterruptedException, IOException, RunFailure {
        long start = System.nanoTime();
        process.getOutputStream().close();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (timeout.isPresent() && (double) (System.nanoTime() - start) / 1e9 >= timeout.get()) {
                throw new RunFailure("the program timed out after " + Wording.number(timeout.get()) + " s");
            }
            checkOutput();
        }
        boolean finished = copied.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        // A slow disk or a busy machine may delay the copy, which must not be given up while it has something to write.
        while (!finished && !reading) {
            checkOutput();
            finished = copied.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        }
        checkOutput();
        return finished;
    }

    private void checkOutput() throws RunFailure {
        IOException failure = writeFailure;
        if (failure != null) {
            throw RunFolder.full(failure);
        }
        if (printed.length() + errors.length() > MOST_OUTPUT) {
            throw new RunFailure("the program printed more than " + (MOST_OUTPUT >> 20) + " MB");
        }
    }

    /** Copies the pipe to its end. What comes after the run is over is dropped, so that its writer is not blocked. */
    private void copy(InputStream pipe, OutputStream file) {
        // When the program ends, Java closes the pipe under this lock, even if other processes still write to it.
        synchronized (pipe) {
            try (pipe;
                    file) {
                byte[] buffer = new byte[8192];
                for (int count = read(pipe, buffer); count >= 0; count = read(pipe, buffer)) {
                    if (!abandoned) {
                        file.write(buffer, 0, count);
                    }
                }
            } catch (IOException e) {
                writeFailure = e;
            } finally {
                copied.countDown();
            }
        }
    }

    private int read(InputStream pipe, byte[] buffer) throws IOException {
        reading = true;
        int count = pipe.read(buffer);
        reading = false;
        return count;
    }
}
