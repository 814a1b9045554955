package org.quadrat.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What plug-ins need for their temporary folders. */
public final class Folders {
    private Folders() {}

    /** Removes a folder as far as it can, without following links. */
    public static void remove(Path path) {
        if (!path.toFile().delete() && !Files.isSymbolicLink(path)) {
            Stream.ofNullable(path.toFile().listFiles()).flatMap(Stream::of).forEach(file -> remove(file.toPath()));
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        }
    }
}
