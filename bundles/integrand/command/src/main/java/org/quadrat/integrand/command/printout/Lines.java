package org.quadrat.integrand.command.printout;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a printout line by line. However large it is, little of it is held at once. */
public final class Lines {
    /** The most characters of one line, or of one JSON document among other lines, that are held. */
    static final int LONGEST = 1 << 18;

    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;?]*[A-Za-z]");

    private Lines() {}

    /** Opens a file as UTF-8, or as UTF-16 if it starts with that byte order mark, which is left out. */
    static Reader open(Path file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new FileInputStream(file.toFile()), 3);
        try {
            byte[] start = in.readNBytes(3);
            if (!new String(start, UTF_8).equals("\ufeff")) {
                in.unread(start);
            }
            return new InputStreamReader(in, start.length > 0 && (start[0] & 0xff) >= 0xfe ? UTF_16 : UTF_8);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Passes on every line, empty ones too, without a terminal's colour codes. A very long line comes in pieces. */
    public static void each(Path file, Consumer<Line> reader) throws IOException {
        try (Reader text = open(file)) {
            StringBuilder line = new StringBuilder();
            char[] buffer = new char[2048];
            long number = 1;
            boolean whole = true;
            char previous = 0;
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    if (c == '\r' || (c == '\n' && previous != '\r')) {
                        reader.accept(take(line, number++, whole));
                        whole = true;
                    } else if (c != '\n' && c != '\ufeff') {
                        line.append(c == '\u2212' ? '-' : c == '\u00a0' ? ' ' : c);
                        if (line.length() == LONGEST) {
                            whole = false;
                            reader.accept(take(line, number, false));
                        }
                    }
                    previous = c;
                }
            }
            if (!line.isEmpty()) {
                reader.accept(take(line, number, whole));
            }
        }
    }

    private static Line take(StringBuilder line, long number, boolean whole) {
        String text = line.toString();
        line.setLength(0);
        return new Line(
                number, text.indexOf('\u001b') < 0 ? text : COLOUR.matcher(text).replaceAll(""), whole);
    }
}
