package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Makes variants of the example extension. */
final class Jars {
    private Jars() {}

    /** A copy with a piece of one source file replaced and compiled again. */
    static Path withSource(Path scratch, String className, String before, String after) throws IOException {
        String source = Files.readString(
                Checkout.ROOT.resolve("examples/extension/src/main/java/org/example/extension/" + className + ".java"));
        assertThat(source).contains(before);
        Path work = Files.createTempDirectory(scratch, "variant");
        Path file = Files.writeString(work.resolve(className + ".java"), source.replace(before, after));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                work.toString(),
                                file.toString()))
                .isZero();
        Path jar = Files.copy(Checkout.EXAMPLE, work.resolve("variant.jar"));
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> classes = Files.list(work.resolve("org/example/extension"))) {
            for (Path compiled : classes.toList()) {
                Files.copy(
                        compiled,
                        zip.getPath("org/example/extension/" + compiled.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return jar;
    }

    /** Writes a jar that is a manifest alone, with these names and values. */
    static void manifestOnly(Path jar, String... headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        for (int i = 0; i < headers.length; i += 2) {
            manifest.getMainAttributes().putValue(headers[i], headers[i + 1]);
        }
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
}
