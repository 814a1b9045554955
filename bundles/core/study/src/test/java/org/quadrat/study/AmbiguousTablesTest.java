package org.quadrat.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.table.DataTable;

/** Checks that a table gives the right numbers, or a warning or refusal that names the cause. A slash ends a line. */
class AmbiguousTablesTest {
    @TempDir
    Path folder;

    private DataTable read(String lines) throws IOException {
        return new Tables().read(Files.writeString(folder.resolve("t.csv"), lines.replace('/', '\n')));
    }

    private static double[] lastColumn(DataTable table) {
        return table.numbers(table.columns().size() - 1);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        note,y/"two/lines",1/ok,2                      | 1 2
        id,note,y/1,"a, b/c, d",1/2,"6"" pipe",2       | 1 2
        "mass/in kg",y/1,1/2,2                         | 1 2
        note,y/6" pipe,1/8" pipe,2                     | 1 2
        ,0,1/0,7,8/1,9,10                              | 8 10
        ,0/3,0/1,1/2,0                                 | 0 1 0
        ,0,1,y/a,1,2,3/b,4,5,6                         | 3 6
        x,broke/1,False/2,True/3,                      | 0 1 NaN
        "","ok"/"1",TRUE/"2",NA/"3",FALSE              | 1 NaN 0
        a;b/WAHR;FALSCH/FALSCH;WAHR                    | 0 1
        true/false/true                                | 1 0 1
        true/0/1                                       | 0 1
        x,false,true/1,2,3/4,5,6                       | 3 6
        y/0.2500000-104/-.1250+101/1.000-300           | 0.25e-104 -0.125e101 1e-300
        x y/0.1E+01 0.5-104/0.2E+01 0.1D+01            | 0.5e-104 1
        Bridge tests//load/1/2                         | 1 2
        run,95th percentile/1,5/2,6                    | 5 6
        1,2/3,4/5,7                                    | 2 4 7
        """)
    void readsWithoutAWarning(String lines, String values) throws IOException {
        DataTable table = read(lines);
        assertThat(lastColumn(table)).containsExactly(numbers(values));
        assertThat(table.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        note,y/ok,1/"6 inch,2/ok,3/8",4/ok,5  | 1 4 5       | :3: lines 3 to 5 are read as one row
        0,1/51,73/54,71/52,74                 | 73 71 74    | :1: the first row (0, 1) is left out
        0/84/85/86                            | 84 85 86    | :1: the first row (0) is left out
        0/True/False                          | 1 0         | is left out
        0,1,2/0.5,0.25,2.5/0.1,1.5,1.5        | 2.5 1.5     | is left out
        0,1,y/1,0,7/0,1,8                     | 7 8         | is left out
        0/1/0/1                               | 0 1 0 1     | :1: the first row (0) is read as data
        0,1/0.5,0.6/1.5,0.2                   | 1 0.6 0.2   | is read as data
        2020,2021/5,6/7,8/6,9                 | 2021 6 8 9  | (2020, 2021) is read as data
        55 kN/60/70                           | 60 70       | although "55 kN" starts with a number
        who,y/ann,broke/bo,2/cy,3             | 2 3         | :2: this line (ann, broke) is read as the header
        1 0.5 7/2 0.25 8/3 0.75 9             | 7 8 9       | first column (1, 2, 3, ...) is read as data
        """)
    void saysHowItReadAnAmbiguousTable(String lines, String values, String warning) throws IOException {
        DataTable table = read(lines);
        assertThat(lastColumn(table)).containsExactly(numbers(values));
        assertThat(table.notes())
                .singleElement()
                .matches(note -> note.warning() && note.text().contains(warning), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        y,note/1,ok/2,"6 inch/3,ok/4,ok           | :3: a cell starts with a quote
        y;note/1;"6 inch/2;ok/3;"8 inch/4;ok      | :2: a cell starts with a quote
        y,note/1,"6" pipe"/2,ok/3,ok              | :2: a cell starts with a quote
        y/1/"2/3/4                                | :3: a cell starts with a quote
        "y,note/1,ok/2,ok                         | :1: a cell starts with a quote
        id,y/B1,55 kN/B2,60/B3,70                 | :2: "55 kN" in column "y"
        id,y/B1,see note/B2,broke/B3,70/B4,80     | :2: "see note" in column "y"
        id,y/B1,-/B2,60/B3,70                     | :2: "-" in column "y"
        who,y/ann,$55/bo,60/cy,70                 | :2: "$55" in column "y"
        grade,y/steel,broke/iron,60/steel,70      | :2: "broke" in column "y"
        y/55kN/ca. 58/60/70                       | :2: "55kN" in column "y"
        ,y/ann,55 kN/bo,60/cy,70                  | :2: "55 kN" in column "y"
        B1,55 kN/B2,60/B3,70                      | :1: "55 kN" in column "c2"
        y/2.5/FALSE/3.5                           | :3: "FALSE" in column "y"
        y/2.5/0.5-100/3.5                         | :3: "0.5-100" in column "y"
        """)
    void refusesWithTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> lastColumn(read(lines))).hasMessageContaining("t.csv" + message);
    }

    @Test
    void doesNotTakePandasColumnNumbersForNames() throws IOException {
        DataTable table = read(",0,1/1,7,8/0,9,10");
        assertThat(table.columns()).containsExactly("c1", "c2");
        assertThat(table.hasHeader()).isFalse();
        assertThat(table.isReordered()).isTrue();
    }
}
