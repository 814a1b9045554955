package org.quadrat.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one framework. */
abstract class InFramework {
    static Running quadrat;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        quadrat = new Running();
    }

    @AfterAll
    static void stop() {
        quadrat.close();
    }

    /** Runs a command in this test's own folder. */
    Outcome here(String line) {
        return quadrat.command(folder, line);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
