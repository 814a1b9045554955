package org.quadrat.integrand.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;

/** Finds, runs and ends other programs. */
final class Programs {
    /** Set for the program and inherited by all that it starts. */
    private static final String MARK = "QUADRAT_RUN_FOLDER";

    private static final long MOST_OUTPUT = 1L << 30;
    private static final long POLL_MILLIS = 100;

    private Programs() {}

    /**
     * A name with a slash is a path from the study's folder; any other is sought on the PATH, and then in that folder.
     */
    static Path find(String name, Path study) {
        Stream<String> path = name.contains("/") || name.contains(File.separator)
                ? Stream.of()
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .filter(folder -> !folder.isEmpty());
        List<File> found = Stream.concat(
                        path.map(folder -> new File(folder, name)),
                        Stream.of(new File(name).isAbsolute() ? new File(name) : new File(study.toFile(), name)))
                .flatMap(file -> Stream.of(file, new File(file + ".exe")))
                .filter(File::isFile)
                .toList();
        return found.stream()
                .filter(File::canExecute)
                .findFirst()
                .map(file -> file.toPath().toAbsolutePath())
                .orElseThrow(() -> new InvalidInputException(
                        found.isEmpty()
                                ? "cannot find the program " + Wording.quote(name) + " on the PATH or in " + study
                                        + (name.contains(" ")
                                                ? "; no shell splits it, so write a list, as in [\"python3\", \"${study}/model.py\"]"
                                                : "")
                                : found.get(0) + " is not executable; use chmod +x, or name its interpreter first"));
    }

    /** Runs a program whose output goes to files, with no input, and returns if it has succeeded. */
    static void run(ProcessBuilder builder, Optional<Double> timeout) throws IOException, RunFailure {
        String folder = builder.directory().toString();
        builder.environment().put(MARK, folder);
        builder.environment().put("PWD", folder);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new RunFailedException(
                    e.getMessage() + "; if it is a script, check its first line and its line ends", e);
        }
        long start = System.nanoTime();
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (timeout.isPresent() && (double) (System.nanoTime() - start) / 1e9 >= timeout.get()) {
                    throw new RunFailure("the program timed out after " + Wording.number(timeout.get()) + " s");
                }
                if (builder.redirectOutput().file().length()
                                + builder.redirectError().file().length()
                        > MOST_OUTPUT) {
                    throw new RunFailure("the program printed more than " + (MOST_OUTPUT >> 20) + " MB");
                }
            }
        } catch (InterruptedException e) {
            end(process, folder);
            throw CancelledException.after(e);
        } catch (RunFailure | IOException e) {
            end(process, folder);
            throw e;
        }
        if (process.exitValue() != 0) {
            throw new RunFailure("the program ended with exit code " + process.exitValue());
        }
    }

    /**
     * Ends the whole tree. A child whose parent has gone is no descendant any more, and is known by the mark where the
     * system shows it.
     */
    private static void end(Process process, String folder) {
        List<ProcessHandle> tree = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        for (int round = 0; round < 20 && !tree.isEmpty(); round++) {
            tree.forEach(ProcessHandle::destroyForcibly);
            tree = ProcessHandle.allProcesses()
                    .filter(other -> isMarked(other, folder))
                    .toList();
        }
    }

    private static boolean isMarked(ProcessHandle process, String folder) {
        try (InputStream environment = new FileInputStream("/proc/" + process.pid() + "/environ")) {
            return ("\0" + new String(environment.readAllBytes(), UTF_8)).contains("\0" + MARK + "=" + folder + "\0");
        } catch (IOException unknown) {
            return false;
        }
    }
}
