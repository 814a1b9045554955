package org.quadrat.integrand.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadrat.integrand.command.files.Source;

/** The text of a Dakota driver and of its helpers, which shows the names that it uses. Immutable. */
final class DakotaDriver {
    private static final long LARGEST_SCRIPT = 1 << 20;

    private final List<String> texts;
    private final List<Source> helpers = new ArrayList<>();

    /**
     * Reads a driver.
     *
     * @param own the texts of its arguments and templates
     * @param files the files that it is known to read
     */
    DakotaDriver(Path study, List<String> own, List<Path> files) throws IOException {
        texts = new ArrayList<>(own);
        List<File> programs = Stream.ofNullable(study.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> file.isFile() && file.canExecute())
                .sorted()
                .toList();
        Deque<Path> unread =
                new ArrayDeque<>(files.stream().map(Path::normalize).toList());
        Set<Path> seen = new HashSet<>(unread);
        do {
            for (; !unread.isEmpty(); unread.removeFirst()) {
                Path file = unread.getFirst();
                if (Files.isReadable(file) && Files.size(file) <= LARGEST_SCRIPT && !Template.isBinary(file)) {
                    texts.add(new String(Files.readAllBytes(file), UTF_8));
                }
            }
            for (File program : programs) {
                if (names(program.getName()) && seen.add(program.toPath())) {
                    helpers.add(Source.of(study, program.getName(), false));
                    unread.add(program.toPath());
                }
            }
        } while (!unread.isEmpty());
    }

    /** Returns the programs in the study's folder that the driver names. It finds them on its PATH. */
    List<Source> helpers() {
        return List.copyOf(helpers);
    }

    /** Returns whether a name stands in the driver as a word. */
    boolean names(String name) {
        return has(name, "(?<!\\w)", "(?!\\w)");
    }

    /** Returns whether a name stands in quotes or braces, as it does where a driver looks a variable up. */
    boolean looksUp(String name) {
        return has(name, "(?:[\"']|(?<!\\$)\\{)", "[\"'}]");
    }

    private boolean has(String name, String before, String after) {
        return texts.stream()
                .filter(text -> text.contains(name))
                .anyMatch(text -> Pattern.compile(before + Pattern.quote(name) + after)
                        .matcher(text)
                        .find());
    }
}
