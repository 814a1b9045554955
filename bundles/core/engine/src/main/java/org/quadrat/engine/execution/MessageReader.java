package org.quadrat.engine.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadrat.api.RunFailedException;

/**
 * Reads one message of the {@link RemoteProtocol}, value by value, as {@link MessageWriter} wrote it. Every method
 * throws {@link RunFailedException} if the message is cut short or malformed. No length is believed beyond the bytes
 * that are there, so a damaged message cannot exhaust the heap.
 */
final class MessageReader {
    private final ByteBuffer bytes;
    private final RemoteProtocol.Kind kind;

    /** Reads the header, and refuses a message of another format or version. */
    MessageReader(byte[] message) {
        bytes = ByteBuffer.wrap(message);
        if (message.length < Integer.BYTES || bytes.getInt() != RemoteProtocol.MAGIC) {
            throw malformed("it is not in Quadrat's format");
        }
        int version = count();
        if (version != RemoteProtocol.VERSION) {
            throw malformed("it has format " + version + ", but this Quadrat knows format " + RemoteProtocol.VERSION
                    + "; use the same release on every machine");
        }
        int code = count();
        kind = Stream.of(RemoteProtocol.Kind.values())
                .filter(each -> each.code() == code)
                .findFirst()
                .orElseThrow(() -> malformed("its kind " + code + " is unknown"));
    }

    static RunFailedException malformed(String reason) {
        return new RunFailedException("a message from another machine cannot be read: " + reason);
    }

    RemoteProtocol.Kind kind() {
        return kind;
    }

    /** Returns this reader, if its message is of the kind that is due. */
    MessageReader require(RemoteProtocol.Kind due) {
        if (kind != due) {
            throw malformed("it is of the kind " + kind.code() + " where " + due.code() + " was due");
        }
        return this;
    }

    private ByteBuffer holding(long more) {
        if (more > bytes.remaining()) {
            throw malformed("it is cut short");
        }
        return bytes;
    }

    int count() {
        int value = holding(Integer.BYTES).getInt();
        if (value < 0) {
            throw malformed("it has a negative count");
        }
        return value;
    }

    long whole() {
        return holding(Long.BYTES).getLong();
    }

    double number() {
        return holding(Double.BYTES).getDouble();
    }

    byte[] bytes() {
        int length = count();
        holding(length);
        byte[] value = new byte[length];
        bytes.get(value);
        return value;
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(reader.get());
        }
        return items;
    }

    /** Reads columns, of which there must be {@code width}, each with {@code rows} values, into the start of arrays. */
    void columns(double[][] into, int rows) {
        requireShape(into.length, rows);
        readValues(into, rows);
    }

    /** Reads {@code width} columns of {@code rows} values into new arrays. */
    double[][] columns(int width, int rows) {
        requireShape(width, rows);
        double[][] columns = new double[width][rows];
        readValues(columns, rows);
        return columns;
    }

    private void requireShape(int width, int rows) {
        int foundWidth = count();
        int foundRows = count();
        if (foundWidth != width || foundRows != rows) {
            throw malformed("it has " + foundWidth + " columns of " + foundRows + " values, where " + width + " of "
                    + rows + " were due");
        }
        holding((long) Double.BYTES * width * rows);
    }

    private void readValues(double[][] into, int rows) {
        for (double[] column : into) {
            bytes.asDoubleBuffer().get(column, 0, rows);
            bytes.position(bytes.position() + Double.BYTES * rows);
        }
    }
}
