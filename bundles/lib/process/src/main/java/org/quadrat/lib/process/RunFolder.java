package org.quadrat.lib.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.Folders;

/** The fresh folder in which a program does one run. Closing it removes it, unless it is to be kept. */
public final class RunFolder implements AutoCloseable {
    /** The file that receives what the program prints. */
    public static final String PRINTED = "stdout.txt";

    static final String ERRORS = "stderr.txt";
    private static final String PROBE = ".quadrat-room";
    private static final int PROBE_BYTES = 4096;
    private static final int TAIL_BYTES = 1500;
    private static final int TAIL_LINES = 10;

    private final Path path;
    private final Watchdog.Guard guard;
    private boolean kept;

    /** Creates the folder of a run, within a given folder or else the temporary one. */
    public RunFolder(Optional<Path> parent, long run) throws IOException {
        this(parent, "quadrat-run-" + run + "-");
    }

    /** Creates a folder whose name starts with a prefix. */
    public RunFolder(Optional<Path> parent, String prefix) throws IOException {
        path = (parent.isPresent()
                        ? Files.createTempDirectory(Files.createDirectories(parent.get()), prefix)
                        : Files.createTempDirectory(prefix))
                .toAbsolutePath();
        guard = Watchdog.guard(path);
    }

    public Path path() {
        return path;
    }

    Watchdog.Guard guard() {
        return guard;
    }

    /** Leaves the folder in place when it is closed. */
    public void keep() {
        kept = true;
    }

    /**
     * Checks that one more block can be written. Few programs notice that a write has failed. The free space that the
     * system reports would not do, since it shows neither a quota nor the reserve of the superuser.
     *
     * @throws RunFailure if the disk is full
     */
    void checkRoom() throws RunFailure {
        Path probe = path.resolve(PROBE);
        try (OutputStream out = new FileOutputStream(probe.toFile())) {
            out.write(new byte[PROBE_BYTES]);
        } catch (IOException e) {
            // A program may remove its folder, or make it read-only, which says nothing of the disk.
            if (Files.isWritable(path)) {
                throw full(e);
            }
        } finally {
            Folders.remove(probe);
        }
    }

    static RunFailure full(IOException cause) {
        return new RunFailure(
                "the disk of the run's folder is full (" + cause.getMessage()
                        + "), so the program's output may be cut short; make room, or name a place on another disk under folder");
    }

    /** Returns the last lines of error output, ready to end a message; nothing if there are none. */
    public String errorTail() throws IOException {
        Path file = path.resolve(ERRORS);
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            return lastLines(". Its error output ends:", new String(in.readNBytes(TAIL_BYTES), UTF_8));
        }
    }

    /** Returns the last lines of what a program has printed, indented below a heading; nothing if there are none. */
    public static String lastLines(String heading, String printed) {
        List<String> lines = printed.lines()
                .filter(line -> !line.isBlank())
                .map(line -> "\n    " + line.replaceAll("\\p{Cc}", " "))
                .toList();
        return lines.isEmpty()
                ? ""
                : heading + String.join("", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
    }

    @Override
    public void close() {
        try (guard) {
            if (!kept) {
                Folders.remove(path);
            }
        }
    }
}
