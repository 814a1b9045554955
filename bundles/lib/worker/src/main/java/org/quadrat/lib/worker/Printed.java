package org.quadrat.lib.worker;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.quadrat.lib.process.RunFolder;

/** Keeps the last of what a worker has printed, for the message if it crashes. Several threads may use it at once. */
final class Printed {

    private final byte[] ring = new byte[1500];
    private long count;

    synchronized void add(int next) {
        ring[(int) (count++ % ring.length)] = (byte) next;
    }

    synchronized void clear() {
        count = 0;
    }

    /** Takes in a stream, up to its end. */
    void drain(InputStream stream) {
        try (stream) {
            byte[] buffer = new byte[8192];
            for (int length = stream.read(buffer); length >= 0; length = stream.read(buffer)) {
                for (int i = Math.max(0, length - ring.length); i < length; i++) {
                    add(buffer[i]);
                }
            }
        } catch (IOException closedWithTheWorker) {
            // Nothing more can come.
        }
    }

    /** Returns the last lines, ready to end a message; nothing if there are none. */
    synchronized String tail() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        LongStream.range(Math.max(0, count - ring.length), count)
                .forEach(at -> bytes.write(ring[(int) (at % ring.length)]));
        return RunFolder.lastLines(". The last that it printed is:", bytes.toString(StandardCharsets.UTF_8));
    }
}
