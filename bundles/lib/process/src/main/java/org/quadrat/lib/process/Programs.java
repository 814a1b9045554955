package org.quadrat.lib.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;

/** Finds, starts and ends other programs. */
public final class Programs {
    /** This variable holds the run's folder. It is set for the program, and inherited by all that it starts. */
    static final String MARK = "QUADRAT_RUN_FOLDER";

    private Programs() {}

    /**
     * Finds a program. A name with a slash is a path from the study's folder; any other is sought on the PATH, and then
     * in that folder.
     *
     * @throws InvalidInputException if there is such a file, but it is not executable
     */
    public static Optional<Path> find(String name, Path study) {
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
        Optional<File> program = found.stream().filter(File::canExecute).findFirst();
        if (program.isEmpty() && !found.isEmpty()) {
            throw new InvalidInputException(
                    found.get(0) + " is not executable; use chmod +x, or name its interpreter first");
        }
        return program.map(file -> file.toPath().toAbsolutePath());
    }

    /**
     * Starts a program in a run's folder, unless the builder names another. If this process dies before the folder is
     * closed, the program is ended too.
     *
     * @throws RunFailedException if the system cannot start it
     */
    public static Process start(ProcessBuilder builder, RunFolder folder) {
        builder.directory(
                Objects.requireNonNullElse(builder.directory(), folder.path().toFile()));
        builder.environment().put(MARK, folder.path().toString());
        builder.environment().put("PWD", builder.directory().toString());
        try {
            Process process = builder.start();
            folder.guard().watch(process);
            return process;
        } catch (IOException e) {
            throw new RunFailedException(
                    e.getMessage() + "; if it is a script, check its first line and its line ends", e);
        }
    }

    /**
     * Ends the whole tree. A child whose parent has gone is no descendant any more, and is known by the mark where the
     * system shows it.
     */
    public static void end(Process process, RunFolder folder) {
        List<ProcessHandle> tree = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        for (int round = 0; round < 20 && !tree.isEmpty(); round++) {
            tree.forEach(ProcessHandle::destroyForcibly);
            tree = ProcessHandle.allProcesses()
                    .filter(other -> isMarked(other, folder.path().toString()))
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
