package org.quadrat.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path path = Files.writeString(folder.resolve("a.csv"), "old");
        assertThatThrownBy(() -> new OutputFile(path, List.of()).write(out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(RunFailedException.class)
                .hasMessageEndingWith("a.csv: No space left on device");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(path).hasContent("old");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path target = Files.writeString(folder.resolve("a.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), target);
        new OutputFile(link, List.of()).write(out -> out.write('x'));
        assertThat(target).hasContent("x");
        assertThat(link).isSymbolicLink();
    }

    @Test
    void refusesBeforeTheWorkBegins() throws IOException {
        Path study = Files.writeString(folder.resolve("study.toml"), "");
        assertThatThrownBy(() -> new OutputFile(folder.resolve("./study.toml"), List.of(study)))
                .hasMessageContaining("the command reads it");
        assertThatThrownBy(() -> new OutputFile(folder.resolve("none/a.csv"), List.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no such file or folder");
    }
}
