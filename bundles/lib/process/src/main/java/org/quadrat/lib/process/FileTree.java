package org.quadrat.lib.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;

/** Lists the folders that a study names. */
public final class FileTree {
    private FileTree() {}

    /** Returns a folder and everything within it, in a fixed order. Links are followed. */
    public static List<Path> of(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /**
     * Refuses a folder that holds Quadrat's own files, which change with every run.
     *
     * @param key the study key that lists it
     * @param own the study's folder, or the one in which the runs' folders are made
     */
    public static void checkApart(String key, String given, Path folder, Path own) {
        if (own.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
            throw new InvalidInputException(key + " lists the folder \"" + given + "\", but Quadrat itself writes to "
                    + own + "; list the model's files one by one, or move them into a folder of their own");
        }
    }
}
