package org.quadrat.api.runner;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** The engine's service for the far end of a {@link RemoteRunner}. Quadrat provides it; others only call it. */
@ProviderType
public interface Outpost {
    /**
     * What answers the requests of one parcel, on several threads at once. The study's failures are among the answers.
     *
     * @param folder holds the parcel's files
     */
    UnaryOperator<byte[]> open(byte[] recipe, Path folder);
}
