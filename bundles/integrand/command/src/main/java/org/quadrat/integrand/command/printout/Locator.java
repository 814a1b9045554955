package org.quadrat.integrand.command.printout;

import java.io.IOException;
import java.nio.file.Path;
import org.quadrat.lib.process.RunFailure;

/** The exact place of one output in a file, as the study gives it. Implementations are immutable. */
public interface Locator {
    /**
     * Returns the text at that place.
     *
     * @throws RunFailure if the file has no such place; the message completes "cannot find y in out.txt: ..."
     */
    String find(Path file, Doubts doubts) throws IOException, RunFailure;
}
