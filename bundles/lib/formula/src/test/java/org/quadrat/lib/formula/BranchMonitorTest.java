package org.quadrat.lib.formula;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.Note;

class BranchMonitorTest {
    private static final int ROWS = 200;

    /** Near 50 and near 20, both unbounded; uniform on (0, 1); a count from 1 to 3 that may reach 9; a sample. */
    private static final List<String> NAMES = List.of("strength", "load", "u", "v", "k", "x[1]", "x[2]");

    private static final double[] LOWER = {NEGATIVE_INFINITY, NEGATIVE_INFINITY, 0, 0, 0, 0, 0};
    private static final double[] UPPER = {POSITIVE_INFINITY, POSITIVE_INFINITY, 1, 1, 9, 9, 9};

    /** Formulas are separated by semicolons, and called y1, y2 and so on. */
    private static BranchMonitor monitor(String formulas) {
        Program program = new Program(Map.of("off", 0.0));
        NAMES.forEach(name -> program.addVariable(name, false));
        String[] texts = formulas.split(";", -1);
        IntStream.range(0, texts.length).forEach(i -> program.addFormula("y" + (i + 1), texts[i]));
        return new BranchMonitor(program, LOWER, UPPER);
    }

    /** In these runs, u and v are never both above 0.5. */
    private static double[][] runs() {
        Random random = new Random(1);
        double[][] columns = new double[NAMES.size()][ROWS];
        for (int row = 0; row < ROWS; row++) {
            columns[0][row] = 50 + random.nextGaussian();
            columns[1][row] = 20 + random.nextGaussian();
            columns[2][row] = random.nextDouble();
            columns[3][row] = random.nextDouble() * (columns[2][row] > 0.5 ? 0.5 : 1);
            columns[4][row] = 1 + row % 3;
            columns[5][row] = random.nextDouble();
            columns[6][row] = 2 * random.nextDouble();
        }
        return columns;
    }

    private static double[][] oneRun(double strength, double load) {
        return new double[][] {{strength}, {load}, {0.5}, {0.5}, {1}, {1}, {1}};
    }

    private static List<Note> notes(String formulas) {
        BranchMonitor monitor = monitor(formulas);
        monitor.observe(runs(), ROWS);
        return monitor.notes();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u + 1e6*(load > strength)                  | "y1": "load > strength" was false in every run.
        if(load <= strength, u, 1e6)               | "y1": "load <= strength" was true in every run.
        load > strength; u + 1e6 * y1              | "y2": "load > strength" was false in every run.
        1e6*(load > strength); y1 + u              | "y1": "load > strength" was false in every run.
        if(u > 0.5 and load > strength, 9, u)      | "y1": "load > strength" was false in every run.
        if(not (load > strength), u, 9)            | "y1": "load > strength" was false in every run.
        9 * (u > 0.5 and v > 0.5)                  | "y1": "u > 0.5 and v > 0.5" was false in every run.
        (u > 0.5) * (v > 0.5) * 9                  | "y1": "(u > 0.5) * (v > 0.5)" was false in every run.
        9 * (u > 0.5) * (v > 0.5)                  | "y1": "u > 0.5" was false in every run in which it counted; "v
        if(u > 0.5, if(v > 0.5, 9, 2), 3)          | "y1": "v > 0.5" was false in every run in which it counted.
        u + 1e6 * max(0, load - strength)          | "y1": in "max(0, load - strength)", "load - strength" was chosen in no run.
        min(strength, load, 70)                    | "y1": in "min(strength, load, 70)", "strength" was chosen in no run.
        9 * max(0, k - 3)                          | "y1": in "max(0, k - 3)", "k - 3" was chosen in no run.
        u + 9 * (load - min(load, 40))             | "y1": in "min(load, 40)", "load" was chosen in every run.
        (abs(load - strength) + load - strength)/2 | "y1": in "abs(load - strength)", "load - strength" was negative in every run.
        9 * floor(load / strength)                 | "y1": "floor(load / strength)" was 0 in every run.
        u + sign(load - strength)                  | "y1": "sign(load - strength)" was -1 in every run.
        9 * (k == 7)                               | "y1": "k == 7" was false in every run.
        if(k > 0, u, 9)                            | "y1": "k > 0" was true in every run.
        if(k, u, 9)                                | "y1": "k" was true in every run.
        9 * (max(0, strength - load) == 0)         | "y1": "max(0, strength - load) == 0" was false in every run.
        off * (load > 30) + u * (load > 30)        | "y1": "load > 30" was false in every run.
        sum(x > 5)                                 | "y1": "x > 5" was false in every run.
        """)
    void warnsOfABranchThatWentOneWay(String formulas, String warning) {
        assertThat(notes(formulas)).singleElement().satisfies(note -> {
            assertThat(note.warning()).isTrue();
            assertThat(note.text()).startsWith("Output " + warning).contains("Use more runs");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "strength * load",
                "if(u > 0.5, load, strength) + max(u, v) + floor(3 * u) + abs(u - v)",
                "load > strength; load < strength and u > 0.5",
                "9 * (u > 2) + 9 * (u + v <= 2) + 9 * (load^2 >= 0) + 9 * (sin(load) < 1.5)",
                "if(u > 0, log(u), 0) + if(exp(load) > 0, 1, 2) + floor(u) + sign(u) + ceil(u)",
                "9 * (load + 1 + u > load) + max(u, 2 + v)",
                "max(0, load) + min(strength, 1000) + abs(load)",
                "load + 0.1 * max(0, load) - abs(strength)",
                "if(load == 0, 1, sin(load) / load) + if(u != v or load == 1, 2, 3) + if(load, 4, 5)",
                "if(k == 1, u, if(k == 2, v, if(k == 3, load, 0)))",
                "if(u < 0.5, 2, if(u >= 0.5, 3, 4))",
                "if(u > 2, load > strength, 5) + off * (load > strength)",
                "sum(x > 1.5) + max(x) + min(floor(3 * u))"
            })
    void isQuietWhereNothingIsHidden(String formulas) {
        assertThat(notes(formulas)).isEmpty();
    }

    @Test
    void ignoresFailedRunsAndRowsBeyondTheCount() {
        BranchMonitor monitor = monitor("9 * (load > 30)");
        monitor.observe(oneRun(NaN, 40), 1);
        monitor.observe(oneRun(50, 40), 0);
        assertThat(monitor.notes()).isEmpty();
        monitor.observe(oneRun(50, 20), 1);
        assertThat(monitor.notes()).hasSize(1);
    }

    @Test
    void mergesWhatOtherMonitorsSaw() {
        String formula = "9 * (load > 30) + floor(load / 10) + 9 * (strength < 0)";
        BranchMonitor merged = monitor(formula);
        for (double load : new double[] {20, 40}) {
            BranchMonitor worker = monitor(formula);
            worker.observe(oneRun(50, load), 1);
            assertThat(worker.notes().get(0).text()).contains("load > 30", "floor");
            merged.merge(BitSet.valueOf(worker.state().toByteArray()));
        }
        assertThat(merged.notes().get(0).text()).startsWith("Output \"y1\": \"strength < 0\" was false in every run.");
        assertThatThrownBy(() -> monitor("u").merge(merged.state())).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void readsNoColumnOnceEveryBranchHasGoneBothWays() {
        BranchMonitor monitor = monitor("9 * (load > 998) + max(0, strength)");
        IntStream.range(0, 1000).parallel().forEach(load -> monitor.observe(oneRun(50, load), 1));
        monitor.observe(new double[0][], ROWS);
        assertThat(monitor.notes()).isEmpty();
    }

    /** An interval that is too narrow would silence a warning. */
    @ParameterizedTest
    @EnumSource(Operation.class)
    void intervalsHoldEveryValue(Operation operation) {
        Random random = new Random(1);
        double[] ends = {NEGATIVE_INFINITY, -7, -3, -2, -1, -0.5, 0, 0.3, 1, 1.6, 2, 3, 8, POSITIVE_INFINITY};
        for (int trial = 0; trial < 3000; trial++) {
            List<double[]> draws = Stream.generate(() -> {
                        int value = random.nextInt(1, ends.length - 1);
                        return new double[] {
                            ends[random.nextInt(value + 1)], ends[value], ends[random.nextInt(value, ends.length)]
                        };
                    })
                    .limit(operation.arity)
                    .toList();
            List<Interval> arguments =
                    draws.stream().map(draw -> new Interval(draw[0], draw[2])).toList();
            double value = operation.apply(draws.stream().map(draw -> draw[1]).toList());
            Interval range = Interval.of(operation, arguments);
            if (Double.isFinite(value)) {
                assertThat(value).as("%s", arguments).isBetween(range.lower() - 1e-12, range.upper() + 1e-12);
            }
        }
    }
}
