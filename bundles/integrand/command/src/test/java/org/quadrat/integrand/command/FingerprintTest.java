package org.quadrat.integrand.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.ModelMemory;

/** Tests which files a store takes as part of the model. */
class FingerprintTest {
    @TempDir
    Path folder;

    private final ModelMemory store = ModelMemory.temporary();

    private String fingerprint(Bench bench) {
        return bench.model().fingerprint(store);
    }

    /** Returns a model that has done three runs with the store. */
    private CostlyModel afterRuns(Bench bench) {
        CostlyModel model = bench.model();
        model.fingerprint(store);
        IntStream.range(0, 3).forEach(x -> Bench.outputs(model, x));
        return model;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        <material>${study}/steel.dat</material> :: steel.dat
        mesh => ${study}/modal.out              :: modal.out
        include ${study}/run.log                :: run.log
        ${study}/mesh${level}.dat               :: mesh2.dat
        ${study}/mesh${level:02d}.dat           :: mesh02.dat
        ${study}/loads/${run}.csv               :: loads/7.csv
        {"table":"${study}/my table.csv"}       :: my table.csv
        files=[${study}/a.dat,${study}/b.dat]   :: b.dat
        file://FOLDER/wind.nc                   :: wind.nc
        """)
    void aFileCountsHoweverItIsNamed(String text, String name) throws IOException {
        Bench bench = new Bench(folder)
                .constant("level", 2)
                .file("deck", text.replace("FOLDER", folder.toString()))
                .file(name, "1")
                .with("templates", "deck")
                .script("echo $1");
        String before = fingerprint(bench);
        afterRuns(bench);
        assertThat(fingerprint(bench.file("unrelated", "1"))).isEqualTo(before);
        assertThat(fingerprint(bench.file(name, "2"))).isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatRunsWriteToStopsCountingUnlessItIsUnderDepends(boolean exists) throws IOException {
        Bench bench = new Bench(folder).script("echo $1 | tee -a '${study}/history.csv'");
        if (exists) {
            bench.file("history.csv", "x\n");
        }
        String before = fingerprint(bench);
        assertThat(afterRuns(bench).notes())
                .singleElement()
                .matches(note -> !note.warning() && note.text().contains("The runs write to history.csv"));
        assertThat(fingerprint(bench)).isEqualTo(before);
        assertThat(fingerprint(bench.with("writes", "history.csv"))).isEqualTo(before);
        assertThat(fingerprint(bench.with("depends", "history.csv"))).isNotEqualTo(before);
    }

    @Test
    void aFileThatTheUserEditsBetweenRunsStillCounts() throws IOException {
        Bench bench = new Bench(folder).file("data", "1\n").script("cat '${study}/data'");
        String before = fingerprint(bench);
        CostlyModel model = afterRuns(bench);
        bench.file("data", "100\n");
        Bench.outputs(model, 0);
        assertThat(Bench.warnings(model)).singleElement().asString().contains("data changed while runs were under way");
        assertThat(fingerprint(bench)).isNotEqualTo(before);
    }

    @Test
    void aFolderCountsOnceItIsUnderDepends() throws IOException {
        Bench bench = new Bench(folder).file("lib/a", "1").script("ls '${study}/lib' > /dev/null; echo $1");
        assertThat(Bench.warnings(bench.model())).singleElement().asString().contains("folder lib", "depends");
        assertThat(Bench.warnings(bench.with("depends", "lib").model())).isEmpty();
        for (String name : List.of("lib/a", "lib/more/b")) {
            String before = fingerprint(bench);
            assertThat(fingerprint(bench.file(name, "2"))).as(name).isNotEqualTo(before);
        }
    }

    /** The digest is from a store that release 1.0.0 made with these files. */
    @Test
    void theFingerprintOfRelease1IsKnownWithTheFilesThatItMissed() throws IOException {
        CostlyModel model = new Bench(folder)
                .constant("g", 9.5)
                .program("model.sh", "echo $1 >> \"$2\"; cat deck.xml > /dev/null; echo $1")
                .file("deck.xml", "<a>${study}/steel.dat</a> ${study}/mesh.dat ${g}\n")
                .file("steel.dat", "1\n")
                .file("mesh.dat", "2\n")
                .file("calls.log", "")
                .with("command", "./model.sh", "${x}", "${study}/calls.log")
                .with("templates", "deck.xml")
                .model();
        assertThat(model.formerFingerprints()).singleElement().satisfies(former -> {
            assertThat(former.text()).isEqualTo("76531111eb2d94dcc4c77cae2304e80d7aecec4f9d027eefbcb92ce0459a2604");
            assertThat(former.notes())
                    .anyMatch(note -> note.warning() && note.text().contains("calls.log, mesh.dat, steel.dat"))
                    .anyMatch(note -> note.warning() && note.text().contains("ignored a header"));
        });
    }
}
