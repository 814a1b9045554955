package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The logic of ./quadrat, with a stand-in for Maven that copies the product already built. */
class FirstUseTest {
    @TempDir
    Path folder;

    private ProcessBuilder quadrat() {
        ProcessBuilder builder =
                new ProcessBuilder(folder.resolve("link").toString(), "--version").directory(folder.toFile());
        builder.environment().merge("PATH", folder.resolve("tools").toString(), (path, tools) -> tools + ":" + path);
        builder.environment().put("PRODUCT", Checkout.PRODUCT.toString());
        return builder;
    }

    @Test
    void buildsOnceForEachStateOfTheSources() throws Exception {
        Path root = folder.resolve("a checkout");
        for (String name : List.of(".mvn", "bundles/a/src/test", "features", "launcher", "../tools")) {
            Files.createDirectories(root.resolve(name).normalize());
        }
        Files.writeString(root.resolve("pom.xml"), "");
        Files.createSymbolicLink(
                folder.resolve("link"),
                Files.copy(
                        Checkout.ROOT.resolve("quadrat"), root.resolve("quadrat"), StandardCopyOption.COPY_ATTRIBUTES));
        Path maven = Files.writeString(
                folder.resolve("tools/mvn"),
                "#!/bin/sh\necho chatter; echo >> builds; mkdir -p launcher/target/quick; cp -R \"$PRODUCT\" launcher/target/quick/quadrat\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();

        try (Child first = new Child(quadrat());
                Child second = new Child(quadrat())) {
            assertThat(List.of(first.process.waitFor(), second.process.waitFor()))
                    .containsOnly(0);
        }
        Files.writeString(root.resolve("bundles/a/src/test/ATest.java"), "no reason to build");
        assertThat(Child.run(quadrat(), "").err()).isEmpty();
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);

        Files.writeString(root.resolve("bundles/a/A.java"), "changed");
        Files.createSymbolicLink(root.resolve("target/products/.lock"), Path.of("999999999"));
        Outcome rebuilt = Child.run(quadrat(), "");
        assertThat(rebuilt.text()).startsWith("quadrat ").hasLineCount(1);
        assertThat(rebuilt.err()).contains("chatter");
    }
}
