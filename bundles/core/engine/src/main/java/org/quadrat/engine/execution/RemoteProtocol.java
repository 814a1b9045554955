package org.quadrat.engine.execution;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.quadrat.api.RunFailedException;

/** Turns the engine's own records into bytes, for another copy of the engine, and back. */
public final class RemoteProtocol {
    private static final ObjectInputFilter OURS =
            ObjectInputFilter.Config.createFilter("org.quadrat.engine.**;java.util.*;java.lang.*;!*");

    private RemoteProtocol() {}

    public static byte[] write(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(OURS);
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new RunFailedException("a message from another machine cannot be read: " + e, e);
        }
    }
}
