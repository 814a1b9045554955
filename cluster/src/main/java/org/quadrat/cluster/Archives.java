package org.quadrat.cluster;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Zip files whose entries' names start with x if they are executable, and with - otherwise. */
final class Archives {
    private Archives() {}

    static void pack(Map<String, Path> files, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.setLevel(file.getKey().endsWith(".jar") ? 0 : 1);
                zip.putNextEntry(new ZipEntry((Files.isExecutable(file.getValue()) ? "x" : "-") + file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }

    static void unpack(InputStream in, Path folder) throws IOException {
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(in));
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            Path file = folder.resolve(entry.getName().substring(1)).normalize();
            if (!file.startsWith(folder.normalize())) {
                throw new IOException(entry.getName() + " lies outside its folder");
            }
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.copy(zip, file);
            if (entry.getName().startsWith("x") && !file.toFile().setExecutable(true)) {
                throw new AccessDeniedException(file.toString());
            }
        }
    }
}
