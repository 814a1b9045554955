package org.quadrat.dependence.table;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.study.Tables;
import org.quadrat.testkit.DependenceContract;

class ObservedRowsTest extends DependenceContract {
    @TempDir
    Path folder;

    @Override
    protected Dependence plugin() {
        return new ObservedRows(new Tables());
    }

    /** Of the five rows, two are among the lowest three of b and the lowest three of d. */
    @Override
    protected List<Case> cases() {
        Path file = assertDoesNotThrow(
                () -> Files.writeString(folder.resolve("t.csv"), "b,site,d\n3,x,10\n1,y,50\n5,z,30\n2,x,20\n4,y,40\n"));
        return List.of(new Case("table:columns=b,d:file=" + file, List.of(0.6, 0.6), 0.4));
    }
}
