package org.quadrat.api.study;

import java.nio.file.Path;

/** The service that reads study files. */
public interface StudyReader {
    /**
     * Reads a file. Names of plug-ins, parameters and formulas are checked later, when the study is run.
     *
     * @throws InvalidInputException if it cannot be read or is malformed; it names the file and the line
     */
    Study read(Path file);
}
