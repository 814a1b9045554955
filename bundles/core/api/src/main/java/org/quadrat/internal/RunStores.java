package org.quadrat.internal;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.InvalidInputException;

/** The service that opens stores. */
@ProviderType
public interface RunStores {
    /**
     * Opens a store for writing, and makes it if there is none.
     *
     * @throws InvalidInputException if the file is no store, or another run is writing to it; it is left as it was
     */
    RunStore open(Path file);

    /**
     * Opens a store for reading, which works while another run is writing to it.
     *
     * @throws InvalidInputException if there is no such file, or it is no store
     */
    RunStore read(Path file);
}
