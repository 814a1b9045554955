package org.quadrat.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** A text file's bytes, and the encoding that they show. */
final class TextFile {
    private final byte[] bytes;
    private final Charset charset;

    private TextFile(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    /** The bytes of a file or a pipe, of which there may be {@code limit}. */
    static byte[] bytes(Path file, int limit) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + " is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            boolean regular = Files.isRegularFile(file);
            if (!regular || Files.size(file) <= limit) {
                Heap.require(regular ? Files.size(file) : 0, file.toString());
                byte[] bytes = regular ? Files.readAllBytes(file) : in.readNBytes(limit);
                if (regular || in.read() < 0) {
                    return bytes;
                }
            }
            throw new InvalidInputException(file + " is beyond the limit of " + (limit >> 20) + " MB");
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": " + Wording.reason(e), e);
        }
    }

    /** UTF-16 or UTF-8 where the bytes are that, and otherwise Windows-1252. */
    static TextFile of(Path file, byte[] bytes) {
        int head = Math.min(bytes.length, 1000);
        long evenZeros = IntStream.range(0, head)
                .filter(i -> i % 2 == 0 && bytes[i] == 0)
                .count();
        long oddZeros = IntStream.range(0, head)
                .filter(i -> i % 2 == 1 && bytes[i] == 0)
                .count();
        int mark = head < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        Charset charset;
        if (mark == 0xfffe || oddZeros > head / 4) {
            charset = StandardCharsets.UTF_16LE;
        } else if (mark == 0xfeff || evenZeros > head / 4) {
            charset = StandardCharsets.UTF_16BE;
        } else {
            charset = isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
        }
        if (new String(bytes, 0, head, charset).indexOf(0) >= 0) {
            throw new InvalidInputException(file + " is not a text file; save it as text in UTF-8");
        }
        return new TextFile(bytes, charset);
    }

    private static boolean isUtf8(byte[] bytes) {
        try (Reader strict = new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    /** The text from its start, without byte-order marks. */
    BufferedReader open() {
        byte[] mark = "\ufeff".getBytes(charset.name().startsWith("UTF") ? charset : UTF_8);
        int start = 0;
        while (start + mark.length <= bytes.length
                && Arrays.equals(bytes, start, start + mark.length, mark, 0, mark.length)) {
            start += mark.length;
        }
        return new BufferedReader(
                new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset));
    }
}
