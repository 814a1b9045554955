package org.quadrat.array.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Levels;
import org.quadrat.study.Tables;
import org.quadrat.testkit.ArrayContract;

class FileArrayTest extends ArrayContract {
    @TempDir
    Path folder;

    @Override
    protected ArrayConstructor plugin() {
        return new FileArray(new Tables());
    }

    private String file(String text) {
        return "file:path="
                + assertDoesNotThrow(() -> Files.writeString(Files.createTempFile(folder, "array", ".txt"), text));
    }

    @Override
    protected List<Case> cases() {
        return Stream.of(
                        "000\n011\n101\n110\nThe smallest one, of 4 runs\n",
                        "0 0 0\n0 1 1\n1 0 1\n1 1 0\n\nA remark.\n",
                        "\"\",\"A\",\"B\",\"C\"\n\"1\",1,1,1\n\"2\",1,2,2\n\"3\",2,1,2\n\"4\",2,2,1\n",
                        "Run;A;B;C\n1;-1;-1;1\n2;-1;1;-1\n3;1;-1;-1\n4;1;1;1\n")
                .map(text -> new Case(file(text), Levels.uniform(2, 3), 2, 4))
                .toList();
    }

    @Test
    void refusesAnArrayWithAWrongSymbol() {
        assertThatThrownBy(() -> check(new Case(file("000\n011\n101\n111\n"), Levels.uniform(2, 3), 2, 4)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith(
                        "no orthogonal array of strength 2: in c1, c3 the levels (1, 0), counted from 0, occur 0 times, not 1");
    }
}
