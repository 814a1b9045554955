package org.quadrat.api.study;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.InvalidInputException;

/** The service that reads study files. */
@ProviderType
public interface StudyReader {
    /**
     * Reads a file. Names of plug-ins, parameters and formulas are checked later, when the study is run.
     *
     * @throws InvalidInputException if it cannot be read or is malformed; it names the file and the line
     */
    Study read(Path file);

    /**
     * The study behind a design file, with the settings that made it, if the companion file {@code DESIGN.json} is
     * there.
     *
     * @throws InvalidInputException if that file, or the study that it names, cannot be read
     */
    Optional<Study> companion(Path design);

    /**
     * A study in place of the one that the {@link #companion} file names, with the rest of what that file says, if it
     * is there.
     */
    Study withCompanion(Study study, Path design);
}
