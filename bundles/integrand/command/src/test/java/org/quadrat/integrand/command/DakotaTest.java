package org.quadrat.integrand.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Spec;

/** The orders and the environment are those that Dakota 6.16 gives a driver with {@code work_directory}. */
class DakotaTest {
    @TempDir
    Path folder;

    private static Input input(String name, String distribution) {
        return new Input(name, Spec.parse(distribution));
    }

    private Bench bench(String script) throws IOException {
        return new Bench(folder)
                .program("driver", "cp $1 ../seen; " + script)
                .with("command", "./driver")
                .with("protocol", "dakota");
    }

    /** Returns the names of the variables that a driver gets. */
    private List<String> variables(CostlyModel model) throws IOException {
        Bench.outputs(model, new double[model.inputs().size()]);
        List<String[]> lines = Files.readAllLines(folder.resolve("runs/seen")).stream()
                .map(line -> line.strip().split(" ", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .limit(Integer.parseInt(lines.get(0)[0]))
                .map(words -> words[1])
                .toList();
    }

    @Test
    void theStudysOrderHasAWarningUntilTheStudyChooses() throws IOException {
        Bench bench = bench("echo 1 > $2").inputs(input("area", "uniform"), input("load", "normal"));
        assertThat(variables(bench.model())).containsExactly("area", "load");
        assertThat(Bench.warnings(bench.model())).singleElement().asString().contains("order = \"dakota\"");
        String fingerprint = bench.model().fingerprint();

        assertThat(bench.with("order", "study").model().fingerprint()).isEqualTo(fingerprint);
        assertThat(Bench.warnings(bench.model())).isEmpty();

        assertThat(variables(bench.with("order", "dakota").model())).containsExactly("load", "area");
        assertThat(bench.model().fingerprint()).isNotEqualTo(fingerprint);
        assertThat(Bench.warnings(bench.model())).isEmpty();
    }

    @Test
    void dakotasOrderIsByKindWithTheConstantsLast() throws IOException {
        List<String> kinds = List.of(
                "normal",
                "lognormal",
                "uniform",
                "loguniform",
                "triangular",
                "exponential",
                "beta",
                "gamma",
                "gumbel",
                "weibull",
                "poisson",
                "binomial",
                "geometric",
                "categorical",
                "integer");
        List<Input> reversed = new ArrayList<>();
        kinds.forEach(kind -> reversed.add(0, input(kind, kind)));
        CostlyModel model = bench("echo 1 > $2")
                .inputs(reversed.toArray(Input[]::new))
                .constant("z", 3)
                .constant("a", 4)
                .with("order", "dakota")
                .model();
        assertThat(variables(model))
                .containsExactlyElementsOf(
                        Stream.concat(kinds.stream(), Stream.of("z", "a")).toList());
        assertThat(folder.resolve("runs/seen")).content().contains(" 10 derivative_variables");
    }

    @Test
    void aListGivesEachVariableItsPlace() throws IOException {
        Bench bench = bench("echo 1 > $2").constant("width", 3).constant("limit", 4);
        assertThat(variables(bench.with("order", "width", "x").model())).containsExactly("width", "x");
        assertThatThrownBy(bench.with("order", "width").model()::fingerprint).hasMessageContaining("lacks x");
    }

    @Test
    void aDriverThatNamesAConstantGetsIt() throws IOException {
        Bench bench = bench("awk '$2 == \"width\" { print $1 }' $1 > $2").constant("width", 3);
        assertThat(Bench.outputs(bench.model(), 0)).containsExactly(3.0);
        assertThat(Bench.warnings(bench.model())).isEmpty();
        String fingerprint = bench.model().fingerprint();
        assertThat(bench.constant("width", 4).model().fingerprint()).isNotEqualTo(fingerprint);
    }

    @Test
    void anyOtherDriverGetsJustTheInputsWithAWarningUntilTheStudyChooses() throws IOException {
        Bench bench = bench("echo 1 > $2").constant("width", 3);
        assertThat(variables(bench.model())).containsExactly("x");
        assertThat(Bench.warnings(bench.model())).singleElement().asString().contains("constants = true");
        assertThat(Bench.warnings(bench.with("constants", "false").model())).isEmpty();
        assertThat(variables(bench.with("constants", "true").model())).containsExactly("x", "width");
    }

    @Test
    void aDriverHasDakotasEnvironmentAndItsHelpersCount() throws IOException {
        Bench bench = bench("helper")
                .program("helper", "awk '$2 == \"x\" { print 2 * $1 }' $DAKOTA_PARAMETERS_FILE > $DAKOTA_RESULTS_FILE");
        assertThat(Bench.outputs(bench.model(), 0.25)).containsExactly(0.5);
        String fingerprint = bench.model().fingerprint();
        assertThat(bench.program("helper", "exit 1").model().fingerprint()).isNotEqualTo(fingerprint);
    }

    @Test
    void resultsMayBeWrittenByFortran() throws IOException {
        assertThat(Bench.outputs(bench("echo 0.5000000-104 y > $2").model(), 0)).containsExactly(0.5e-104);
        assertThat(Bench.failure(bench("echo '****** y' > $2").model(), 0)).contains("asterisks");
    }
}
