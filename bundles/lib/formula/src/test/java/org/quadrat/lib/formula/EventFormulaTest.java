package org.quadrat.lib.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventFormulaTest {
    private static final List<String> NAMES = List.of("a", "b", "c");

    private static Program program() {
        Program program = new Program(Map.of("limit", 2.0));
        NAMES.forEach(name -> program.addVariable(name, false));
        program.addFormula("g", "min(a - 1, 3 - b)");
        program.addFormula("failed", "g < 0");
        return program;
    }

    private static List<Integer> conditionsInEachBranch(String condition) {
        return EventFormula.of(program(), condition).event().branches().stream()
                .map(branch -> branch.conditions().size())
                .toList();
    }

    @Test
    void eachWayToFailIsABranch() {
        assertThat(conditionsInEachBranch("a < 0")).containsExactly(1);
        assertThat(conditionsInEachBranch("failed")).containsExactly(1, 1);
        assertThat(conditionsInEachBranch("not failed")).containsExactly(2);
        assertThat(conditionsInEachBranch("max(a, b, c) < limit")).containsExactly(3);
        assertThat(conditionsInEachBranch("4 - 2 * abs(a * b) < 0")).containsExactly(1, 1);
        assertThat(conditionsInEachBranch("(a > 1 or b > 1) and c > 1")).containsExactly(2, 2);
        assertThat(conditionsInEachBranch("if(a > 4, -1, 4 - b) < 0")).containsExactly(1, 2);
        assertThat(conditionsInEachBranch("b * if(a > 4, 3, 1) > c")).containsExactly(2, 2);
    }

    @Test
    void branchesAreDescribedInTheUsersWords() {
        assertThat(EventFormula.of(program(), "g < 0 or c > limit").labels())
                .containsExactly("failed through a - 1", "failed through 3 - b", "c > limit");
    }

    @Test
    void whatIsNoConditionIsRefused() {
        assertThatThrownBy(() -> EventFormula.of(program(), "g"))
                .hasMessageContaining("g is a number, and not true or false");
        assertThatThrownBy(() -> EventFormula.of(program(), "limit > 3")).hasMessageContaining("never true");
        assertThatThrownBy(() -> EventFormula.of(program(), "a > 0 or limit > 1"))
                .hasMessageContaining("always true");
        assertThat(EventFormula.of(program(), "b or a > 0").flags()).containsExactly(1);
    }

    @Test
    void combinationsDoNotMultiplyWithoutEnd() {
        String absolutes =
                IntStream.range(0, 40).mapToObj(i -> "abs(a - " + i + ")").collect(Collectors.joining(" + "));
        String pairs = IntStream.range(0, 40)
                .mapToObj(i -> "(a > " + i + " or b > " + i + ")")
                .collect(Collectors.joining(" and "));
        assertThat(conditionsInEachBranch(absolutes + " > 3")).containsExactly(1);
        assertThat(conditionsInEachBranch(pairs)).hasSizeLessThanOrEqualTo(24);
    }

    /** The variables take few values, so that ties are frequent and tell a strict comparison from the other kind. */
    @Test
    void theBranchesHoldExactlyWhereTheConditionDoes() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] variables = Stream.generate(
                        () -> random.ints(100, -2, 3).asDoubleStream().toArray())
                .limit(NAMES.size())
                .toArray(double[][]::new);
        int compared = 0;
        for (int trial = 0; trial < 400; trial++) {
            String condition = condition(random, 3);
            double[][] truth = new double[1][100];
            program().compile(List.of(condition)).evaluate(variables, truth, 100);
            if (DoubleStream.of(truth[0]).distinct().count() == 1) {
                continue;
            }
            EventFormula formula = EventFormula.of(program(), condition);
            double[][] margins = new double[formula.event().margins()][100];
            formula.margins().evaluate(variables, margins, 100);
            assertThat(IntStream.range(0, 100)
                            .mapToDouble(row -> formula.event()
                                            .occurs(Stream.of(margins)
                                                    .mapToDouble(column -> column[row])
                                                    .toArray())
                                    ? 1
                                    : 0)
                            .toArray())
                    .as(condition)
                    .isEqualTo(truth[0]);
            compared++;
        }
        assertThat(compared).isGreaterThan(200);
    }

    private static String condition(SplittableRandom random, int depth) {
        return switch (depth == 0 ? 9 : random.nextInt(6)) {
            case 0 -> "(" + condition(random, depth - 1) + " and " + condition(random, depth - 1) + ")";
            case 1 -> "(" + condition(random, depth - 1) + " or " + condition(random, depth - 1) + ")";
            case 2 -> "(not " + condition(random, depth - 1) + ")";
            default ->
                "(" + number(random, depth)
                        + List.of("<", "<=", ">", ">=", "==", "!=").get(random.nextInt(6)) + number(random, depth)
                        + ")";
        };
    }

    private static String number(SplittableRandom random, int depth) {
        Supplier<String> part = () -> number(random, depth - 1);
        return switch (depth == 0 ? 9 : random.nextInt(10)) {
            case 0 -> "min(" + part.get() + ", " + part.get() + ")";
            case 1 -> "max(" + part.get() + ", " + part.get() + ")";
            case 2 -> "abs(" + part.get() + ")";
            case 3 ->
                "if(" + (random.nextBoolean() ? condition(random, depth - 1) : part.get()) + ", " + part.get() + ", "
                        + part.get() + ")";
            case 4, 5 -> "(" + part.get() + List.of(" + ", " - ", " * ").get(random.nextInt(3)) + part.get() + ")";
            case 6 -> "(-" + part.get() + " / -2)";
            case 7 -> condition(random, depth - 1);
            default -> List.of("a", "b", "c", "g", "1", "(-2)").get(random.nextInt(6));
        };
    }
}
