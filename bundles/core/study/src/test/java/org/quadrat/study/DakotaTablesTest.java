package org.quadrat.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.table.DataTable;

class DakotaTablesTest {
    @TempDir
    Path folder;

    private DataTable read(String lines) throws IOException {
        return new Tables().read(Files.writeString(folder.resolve("t.dat"), lines.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        %eval_id interface a b/1 NO_ID 0.25 7 /2 NO_ID 0.5 9                     | true  | 0
        %eval_id interface a b/1 12 0.25 7/2 12 0.5 9                            | true  | 0
        %eval_id interface1 interface2 a b/1 LOW HIGH 0.25 7/2 LOW HIGH 0.5 9    | true  | 0
        %eval_id a b/1 0.25 7/2 0.5 9                                            | true  | 0
        %interface a b/beam 0.25 7/beam 0.5 9                                    | false | 0
        %a b/0.25 7/0.5 9                                                        | false | 0
        %     a     b/  0.25  7/  0.5  9                                         | false | 0
        1 NO_ID 0.25 7/2 NO_ID 0.5 9                                             | true  | 0
        1 beam 0.25 7/2 beam 0.5 9                                               | true  | 0
        NO_ID 0.25 7/NO_ID 0.5 9                                                 | false | 0
        0.25 7/0.5 9                                                             | false | 0
        %eval_id interface a b f g/1 NO_ID 0.25 7 /2 NO_ID 0.5 9                 | true  | 2
        %eval_id a b f/1 0.25 7/2 0.5 9                                          | true  | 1
        %a b f/0.25 7/0.5 9                                                      | false | 1
        Unnamed: 0,a,b/0,0.25,7/1,0.5,9                                          | false | 0
        """)
    void findsTheSameTwoColumnsInEveryForm(String lines, boolean numbered, int unfilled) throws IOException {
        DataTable table = read(lines);
        assertThat(table.inputColumns().stream().map(table::numbers))
                .containsExactly(new double[] {0.25, 0.5}, new double[] {7, 9});
        assertThat(table.runColumn().isPresent()).isEqualTo(numbered);
        assertThat(IntStream.range(0, table.columns().size())
                        .filter(j -> !table.isBookkeeping(j))
                        .mapToObj(table::whyNotNumeric)
                        .flatMap(reason -> reason.stream()))
                .hasSize(unfilled)
                .allMatch("it has no values"::equals);
    }

    @Test
    void keepsVariablesThatHaveTheNamesOfDakotasColumns() throws IOException {
        assertThat(read("%eval_id interface f/1 0.5 3/2 0.7 4").inputColumns()).containsExactly(1, 2);
        assertThat(read("run,eval_id,interface/1,5,3/2,6,3").inputColumns()).containsExactly(1, 2);
    }

    @Test
    void refusesATableThatIsCutShort() {
        assertThatThrownBy(() -> read("%eval_id a f/1 0.1 3/2 0.2 4/3 0.3"))
                .hasMessageContaining("t.dat:4: this row has 2 cells");
        assertThatThrownBy(() -> read("%eval_id a f/1 0.1/2 0.2/3 0.3/4 0.4 5"))
                .hasMessageContaining("t.dat:5: this row has 3 cells, but the first row has 2");
    }

    @Test
    void saysWhyAColumnCannotBeUsed() throws IOException {
        DataTable table = read("a,steel,gap,spoilt/1,,NA,2/2,S355,,n.d./3,S235,,4");
        assertThat(table.whyNotNumeric(1)).contains("it holds words, such as \"S355\" on line 3");
        assertThat(table.whyNotNumeric(2)).contains("it has no values");
        assertThat(table.inputColumns()).containsExactly(0, 3);
    }
}
