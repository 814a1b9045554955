package org.quadrat.api;

import java.nio.file.Path;

/**
 * Where the user wrote something.
 *
 * @param place what goes before an error message, such as {@code study.toml:7}; empty for code and the command line
 * @param folder what relative paths start from
 */
public record Origin(String place, Path folder) {
    /** No place, and paths that start from the working directory. */
    public static final Origin NONE = new Origin("", Path.of(""));

    /** An error at this place. */
    public InvalidInputException error(String message) {
        return new InvalidInputException(message).in(place);
    }
}
