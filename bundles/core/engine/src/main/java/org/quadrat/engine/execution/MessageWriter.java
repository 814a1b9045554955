package org.quadrat.engine.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes one message of the {@link RemoteProtocol}. Each method adds a value, and returns this writer. */
final class MessageWriter {
    private ByteBuffer bytes = ByteBuffer.allocate(256);

    /** Starts a message with its header. */
    MessageWriter(RemoteProtocol.Kind kind) {
        bytes.putInt(RemoteProtocol.MAGIC).putInt(RemoteProtocol.VERSION).putInt(kind.code());
    }

    private ByteBuffer room(long more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(Math.toIntExact(Math.max(2L * bytes.capacity(), bytes.position() + more)))
                    .put(bytes.flip());
        }
        return bytes;
    }

    MessageWriter count(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    MessageWriter whole(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    MessageWriter number(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    MessageWriter bytes(byte[] value) {
        count(value.length).room(value.length).put(value);
        return this;
    }

    MessageWriter text(String value) {
        return bytes(value.getBytes(UTF_8));
    }

    /** Adds the number of items, and then each item. */
    <T> MessageWriter list(Collection<T> items, Consumer<T> writer) {
        count(items.size());
        items.forEach(writer);
        return this;
    }

    /** Adds the number of columns and of rows, and then the first {@code rows} values of each column in turn. */
    MessageWriter columns(double[][] columns, int rows) {
        count(columns.length).count(rows).room((long) Double.BYTES * rows * columns.length);
        for (double[] column : columns) {
            bytes.asDoubleBuffer().put(column, 0, rows);
            bytes.position(bytes.position() + Double.BYTES * rows);
        }
        return this;
    }

    /** Returns the whole message. */
    byte[] finish() {
        return bytes.hasRemaining() ? Arrays.copyOf(bytes.array(), bytes.position()) : bytes.array();
    }
}
