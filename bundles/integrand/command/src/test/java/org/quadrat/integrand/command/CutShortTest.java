package org.quadrat.integrand.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.ModelMemory;

/** A limit on file size stands in for a disk that fills up. The shell counts it in blocks of 512 or 1,024 bytes. */
class CutShortTest {
    private static final String LIMITED = "trap '' XFSZ; ulimit -f 2; ";

    @TempDir
    Path folder;

    @Test
    void whatIsPrintedEscapesALimitOnFileSize() {
        CostlyModel model = new Bench(folder)
                .script(LIMITED + "echo y = 1; yes iterating | head -n 1000; echo y = 1234.5")
                .model();
        assertThat(Bench.outputs(model, 0)).containsExactly(1234.5);
    }

    @Test
    void aFileThatIsCutInMidLineFailsItsRun() {
        Bench bench = new Bench(folder)
                .script(LIMITED + "(echo y = 1; yes 'still iterating' | head -n 1000; echo y = 2) > out; cat out");
        assertThat(Bench.failure(bench.model(), 0)).contains("stdout.txt stops in the middle of a line");
        assertThat(Bench.failure(bench.with("results", "out").model(), 0))
                .contains("out stops in the middle of a line");
    }

    @Test
    void aFileThatIsCutAtALineEndHasAWarningThatStaysWithTheStoredRuns() {
        Bench bench = new Bench(folder)
                .script(LIMITED + "yes 'y = 1.0' | head -n 1000 > out; exit 0")
                .with("results", "out");
        ModelMemory store = ModelMemory.temporary();
        CostlyModel model = bench.model();
        model.fingerprint(store);
        Bench.outputs(model, 0);
        CostlyModel resumed = bench.model();
        resumed.fingerprint(store);
        assertThat(Bench.warnings(resumed)).singleElement().asString().contains("may have cut it short");
    }

    @Test
    void aFileThatFillsABlockByChanceHasNoWarning() {
        CostlyModel model = new Bench(folder).script("printf '%'$1's\\n' 5").model();
        for (int width = 511; width < 551; width++) {
            assertThat(Bench.outputs(model, width)).containsExactly(5.0);
        }
        assertThat(Bench.warnings(model)).isEmpty();
    }

    /** The link sends the test write that follows each run to a device that is always full. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aRunThatEndsWithItsDiskFullFails() {
        assertThat(Bench.failure(
                        new Bench(folder)
                                .script("ln -s /dev/full .quadrat-room; echo 1")
                                .model(),
                        0))
                .contains("disk of the run's folder is full");
    }
}
