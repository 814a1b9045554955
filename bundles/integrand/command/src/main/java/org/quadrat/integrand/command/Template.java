package org.quadrat.integrand.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A text file for a run's folder. Every byte but those of its placeholders is kept.
 *
 * @param name its path within the run's folder
 */
record Template(Path original, Path name, String text, Charset charset, boolean executable) {
    private static final int SAMPLE_BYTES = 8000;

    static Template read(Path file, Path name) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Charset charset = byteOrder(bytes)
                .orElseGet(() -> Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? UTF_8 : ISO_8859_1);
        return new Template(file, name, new String(bytes, charset), charset, Files.isExecutable(file));
    }

    /** Returns whether a file has a zero byte near its start, and is not UTF-16. Git tells binary files in this way. */
    static boolean isBinary(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(SAMPLE_BYTES);
            return byteOrder(start).isEmpty() && new String(start, ISO_8859_1).indexOf(0) >= 0;
        }
    }

    private static Optional<Charset> byteOrder(byte[] bytes) {
        return switch (new String(bytes, 0, Math.min(2, bytes.length), ISO_8859_1)) {
            case "\u00ff\u00fe" -> Optional.of(UTF_16LE);
            case "\u00fe\u00ff" -> Optional.of(UTF_16BE);
            default -> Optional.empty();
        };
    }

    void write(Path folder, UnaryOperator<String> fill) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, fill.apply(text), charset, StandardOpenOption.CREATE_NEW);
        if (executable && !file.toFile().setExecutable(true)) {
            throw new AccessDeniedException(file.toString());
        }
    }
}
