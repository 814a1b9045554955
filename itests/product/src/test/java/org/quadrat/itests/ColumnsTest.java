package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How the columns of tables from elsewhere are matched to a study, by analyze and by check alike. */
class ColumnsTest extends InFramework {
    private static final String INPUTS = """
            [constants]
            width = 3
            [inputs]
            depth = { dist = "uniform", min = 1, max = 2 }
            force = { dist = "normal", mean = 50, sd = 2 }
            """;

    @BeforeEach
    void writeStudies() throws IOException {
        write("s.toml", INPUTS + "[outputs]\nheavy = 'force > 50'\n");
        write("m.toml", INPUTS + "[model]\ncommand = ['true']\noutputs = ['sag']\n");
        write("d.csv", "depth,force\n1.1,51\n1.3,47\n1.6,53\n1.9,49\n");
    }

    private void assertRefused(String line, String... words) {
        Outcome outcome = here(line);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    @Test
    void columnsWithoutNamesAreTakenInTheStudysOrderAndThatIsSaid() throws IOException {
        write("t.txt", "1.1 51 7\n1.3 47 8\n1.6 53 9\n1.9 49 10\n");
        Outcome outcome = here("analyze t.txt --study m.toml --format json");
        assertThat(outcome.json().number("/outputs/sag/mean")).isEqualTo(8.5);
        assertThat(outcome.err()).contains("column 1 is depth, column 2 is force");
        assertThat(here("check t.txt --study m.toml").err()).contains("column 1 is depth, column 2 is force");
    }

    @Test
    void aValueThatItsInputCannotTakeIsRefused() throws IOException {
        write("swapped.txt", "51 1.1 7\n47 1.3 8\n53 1.6 9\n49 1.9 10\n");
        for (String command : List.of("analyze", "check", "design --n 4 --extend")) {
            assertRefused(command + " swapped.txt --study m.toml", "header", "first line with the columns' names");
        }
        assertRefused("analyze swapped.txt --study m.toml", "swapped.txt:2: the input \"depth\" cannot be 47");
        write("kilo.csv", "depth,force,sag\n1.1,51000,7\n1.3,47000,8\n");
        assertRefused("analyze kilo.csv --study m.toml", "\"force\" cannot be 47000", "same units");
        write("k.toml", "[inputs]\nk = { dist = 'integer', min = 1, max = 3 }\n");
        write("half.csv", "k,y\n1,7\n2.5,8\n");
        assertRefused("analyze half.csv --study k.toml", "half.csv:3", "cannot be 2.5");
        write("rounded.csv", "depth,force,sag\n0.999,51,7\n2.001,47,8\n");
        assertThat(here("analyze rounded.csv --study m.toml").status()).isZero();
    }

    @Test
    void aColumnThatRepeatsAConstantIsNoOutputAndMustAgreeWithIt() throws IOException {
        String table = "%eval_id interface width force depth mass\n1 NO_ID 3 51 1.1 7\n2 NO_ID 3 47 1.6 9\n";
        write("t.dat", table);
        Outcome outcome = here("analyze t.dat --study s.toml --format json");
        assertThat(outcome.json().values)
                .containsEntry("/outputs/mass/mean", "8.0")
                .containsEntry("/outputs/heavy/mean", "0.5")
                .doesNotContainKey("/outputs/width/mean");
        assertThat(outcome.err()).doesNotContain("width");
        assertThat(here("check t.dat --study s.toml --format json").json().values)
                .containsEntry("/columns", "2")
                .containsEntry("/latin", "true");
        write("t.dat", table.replace("3 47", "4 47"));
        assertThat(here("analyze t.dat --study s.toml").err())
                .contains("t.dat:3: width is 4, but the study's constant is 3");
    }

    @Test
    void aColumnOfAnotherNameIsTakenOnlyWithAWarning() throws IOException {
        write("r.csv", "minutes\n1\n2\n3\n4\n");
        assertThat(here("analyze d.csv r.csv --study m.toml").err()).contains("\"minutes\", was taken for that output");
        write("r.csv", "minutes,cost\n1,1\n2,1\n3,1\n4,1\n");
        assertRefused("analyze d.csv r.csv --study m.toml", "\"sag\"", "minutes, cost");
    }

    @Test
    void aColumnThatIsLeftOutGetsAReason() throws IOException {
        write("r.csv", "sag,minutes,state\n1,5,ok\n2,5,ok\n3,5,late\n4,5,ok\n");
        assertThat(here("analyze d.csv r.csv --study m.toml").err())
                .containsPattern(
                        "\"minutes\" of \\S+ is not used, because the study's model has no output of that name")
                .containsPattern("\"state\" of \\S+ is not used, because it holds words");
    }

    @Test
    void anEventMustBeZeroOrOne() throws IOException {
        for (String value : List.of("2", "-1", "0.5")) {
            write("r.csv", "heavy\n1\n0\n" + value + "\n0\n");
            assertRefused("analyze d.csv r.csv --study s.toml", "r.csv:4", "must be 0 or 1");
        }
    }

    @Test
    void aDoubtAboutHowATableWasReadReachesTheResult() throws IOException {
        write("r.csv", "0\n0.25\n0.5\n0.75\n");
        assertThat(here("analyze d.csv r.csv --study m.toml").err()).contains("pandas");
    }
}
