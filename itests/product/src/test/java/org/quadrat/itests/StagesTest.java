package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.analysis.Analysis;

/** A dropped-in method that chooses its own points goes through the store, with no code of its own for that. */
class StagesTest {
    @TempDir
    Path folder;

    /** The ninth call, which is the third of the second stage, kills Quadrat before it answers. */
    private static final String MODEL = """
            cd "$(dirname "$0")"
            if [ -e pid ] && [ "$(wc -l < finished)" -eq 8 ]; then
              kill -KILL "$(cat pid)"; rm pid; exit 1
            fi
            echo "$1" >> finished
            awk "BEGIN { printf \\"%.17g\\", -($1 - 0.4) ^ 2 }"
            """;

    @Test
    void aMethodThatIsKilledInItsSecondStageResumesWithNoRunRepeated() throws Exception {
        Jars.component(
                Files.createDirectory(folder.resolve("drop")).resolve("zoom.jar"),
                Analysis.class,
                Path.of("src/test/java/org/quadrat/itests/dropin/Zoom.java"));
        Files.writeString(folder.resolve("model.sh"), MODEL);
        Path finished = Files.createFile(folder.resolve("finished"));
        Files.writeString(folder.resolve("s.toml"), """
                [inputs]
                x = { dist = "uniform", min = 0, max = 1 }
                [model]
                integrand = "command"
                run = "sh ${study}/model.sh ${x}"
                """);
        String line = "zoom s.toml --extensions drop --threads 1 --format json";
        try (Child first = new Child(Child.quadrat(folder, line))) {
            Files.writeString(folder.resolve("pid"), Long.toString(first.process.pid()));
            assertThat(first.process.waitFor()).as("killed by SIGKILL").isEqualTo(128 + 9);
        }
        assertThat(Files.readAllLines(finished)).hasSize(8);

        Json resumed = Child.run(Child.quadrat(folder, line), "").json();
        assertThat(Files.readAllLines(finished)).hasSize(18).doesNotHaveDuplicates();
        assertThat(resumed.under("/notes").values()).anyMatch(note -> note.contains("8 came from there"));
        assertThat(resumed.number("/best")).isCloseTo(0.4, within(0.02));

        Json unbroken = Child.run(Child.quadrat(folder, line + " --store none --seed " + resumed.text("/seed")), "")
                .json();
        assertThat(unbroken.text("/best")).isEqualTo(resumed.text("/best"));
    }
}
