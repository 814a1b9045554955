package org.quadrat.integrand.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;

/** A file for a run's folder. Every byte but those of its placeholders is kept. */
record Template(Path name, String text, Charset charset, boolean executable) {
    static Template read(Path folder, String given) throws IOException {
        Path file = folder.resolve(given);
        byte[] bytes = Files.readAllBytes(file);
        String start = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1);
        Charset charset = start.equals("\u00ff\u00fe")
                ? StandardCharsets.UTF_16LE
                : start.equals("\u00fe\u00ff")
                        ? StandardCharsets.UTF_16BE
                        : Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)
                                ? UTF_8
                                : StandardCharsets.ISO_8859_1;
        Path name = Path.of(given).normalize();
        return new Template(
                name.isAbsolute() || name.startsWith("..") ? name.getFileName() : name,
                new String(bytes, charset),
                charset,
                Files.isExecutable(file));
    }

    void write(Path folder, Map<String, String> values) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, Placeholders.fill(text, values), charset, StandardOpenOption.CREATE_NEW);
        if (executable && !file.toFile().setExecutable(true)) {
            throw new AccessDeniedException(file.toString());
        }
    }
}
