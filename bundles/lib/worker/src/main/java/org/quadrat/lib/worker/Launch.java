package org.quadrat.lib.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How to start a worker.
 *
 * @param command the program and its arguments
 * @param folder the folder in which it runs
 * @param files by their paths within a scratch folder, whose own path replaces {@link #SCRATCH} in the command
 * @param environment variables that it gets unless the user has set them
 */
public record Launch(List<String> command, Path folder, Map<String, Content> files, Map<String, String> environment) {
    public static final String SCRATCH = "${scratch}";

    /**
     * There is a worker for each core, so numerical libraries would only fight over the cores with threads of their
     * own.
     */
    private static final List<String> THREAD_COUNTS = List.of(
            "OMP_NUM_THREADS",
            "OPENBLAS_NUM_THREADS",
            "MKL_NUM_THREADS",
            "VECLIB_MAXIMUM_THREADS",
            "NUMEXPR_NUM_THREADS",
            "NUMBA_NUM_THREADS");

    /** The content of a file that a worker needs. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;

        /** Returns the content of a resource, whose name is relative to a class. */
        static Content of(Class<?> owner, String name) {
            return () -> requireNonNull(owner.getResourceAsStream(name), name);
        }
    }

    public Launch {
        command = List.copyOf(command);
        files = Map.copyOf(files);
        environment = Map.copyOf(environment);
    }

    /** Writes the files into a scratch folder, and returns what starts the worker. */
    ProcessBuilder builder(Path scratch) throws IOException {
        for (Map.Entry<String, Content> file : files.entrySet()) {
            Path path = scratch.resolve(file.getKey());
            Files.createDirectories(requireNonNull(path.getParent()));
            try (InputStream in = file.getValue().open()) {
                Files.copy(in, path);
            }
        }
        ProcessBuilder builder = new ProcessBuilder(command.stream()
                        .map(word -> word.replace(SCRATCH, scratch.toString()))
                        .toList())
                .directory(folder.toFile());
        THREAD_COUNTS.forEach(name -> builder.environment().putIfAbsent(name, "1"));
        environment.forEach(builder.environment()::putIfAbsent);
        return builder;
    }
}
