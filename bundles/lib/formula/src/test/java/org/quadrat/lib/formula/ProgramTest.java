package org.quadrat.lib.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.InvalidInputException;

class ProgramTest {
    private static Program program() {
        Program program = new Program(Map.of("g", 9.81));
        program.addVariable("x", false);
        program.addVariable("σ", false);
        return program;
    }

    /** The value at x = 3, σ = -2. */
    private static double value(String formula) {
        Program program = program();
        program.addFormula("y", formula);
        double[][] outputs = new double[1][1];
        program.compile().evaluate(new double[][] {{3}, {-2}}, outputs, 1);
        return outputs[0][0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 + x * σ - 4 / σ       | -3
        -x^2                    | -9
        σ^x^2                   | -512
        x**σ                    | 0.1111111111111111
        2^-σ * 3                | 12
        x - σ - 1               | 4
        x / σ / 2               | -0.75
        - -x + +σ^3 + σ^4       | 11
        g * pi                  | 30.819023931715872
        1.5e1 + .5 + 2.         | 17.5
        (x > σ) + (x <= 3) + (x >= 4) + (x == 3) + (x != 3) + (x < 3) | 3
        x < 0 and σ < 0 or x > 0 | 1
        not x > 5 and σ         | 1
        if(σ > 0, log(σ), x)    | 3
        σ > 0 and log(σ) < 1    | 0
        σ < 0 or log(σ) < 1     | 1
        min(x, σ, 1) + max(x, 7) | 5
        ln(x) - log(x) + log10(x + 97) | 2
        floor(x / σ) * 10 + ceil(x / σ) | -21
        round(x - 0.5) + mod(σ, x) + sign(σ) + abs(σ) | 4
        gamma(x + 2) + exp(lgamma(x + 1)) | 30
        erf(x / 3)              | 0.8427007929497149
        erfc(x / 3)             | 0.15729920705028513
        sin(pi / x / 2) + cos(pi / x) + tan(pi / (x + 1)) | 2
        (asin(x / 3) + acos(x - 3) + atan(x / 3) + atan2(x, -x)) / pi | 2
        cosh(x) - sinh(x) - exp(-x) + tanh(x) * cosh(x) / sinh(x) | 1
        sqrt(x + 1) + cbrt(σ * 4) + hypot(x, 4) + expm1(log1p(x)) + pow(σ, 2) | 12
        x                       | 3
        """)
    void computesAsMathematicsDoes(String formula, double expected) {
        assertThat(value(formula)).isCloseTo(expected, withinPercentage(1e-11));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(σ) > 1",
                "sqrt(σ) != 1",
                "not sqrt(σ)",
                "if(sqrt(σ), 1, 0)",
                "x and sqrt(σ)",
                "sqrt(σ) or x",
                "max(0, sqrt(σ))"
            })
    void anUndefinedValueIsNotTakenForFalse(String formula) {
        assertThat(value(formula)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x +          | 4  | the formula ends
        2x           | 2  | expected an operator such as *
        (x + 1       | 7  | ")"
        x * X        | 5  | did you mean "x"?
        1 + sqr(x)   | 5  | did you mean "sqrt"?
        nosuch(x)    | 1  | tanh, var
        log(x, 2)    | 1  | log takes 1 argument, but is given 2
        0 < x < 1    | 7  | cannot be chained
        x * 0,5      | 6  | decimal comma
        x = 1        | 3  | write ==
        x(2)         | 1  | to multiply
        1e999        | 1  | beyond
        System.exit(1) | 1 | unknown function "System.exit"
        """)
    void pointsAtTheMistake(String formula, int column, String message) {
        assertThatThrownBy(() -> value(formula))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("column " + column + " ")
                .hasMessageContaining(message);
    }

    @Test
    void takesFormulasUpToTheLimits() {
        assertThat(value("x" + "+x".repeat(49_999))).isEqualTo(150_000);
        assertThat(value("(1+".repeat(200) + "x" + ")".repeat(200))).isEqualTo(203);
        assertThatThrownBy(() -> value("(".repeat(201) + "x" + ")".repeat(201)))
                .hasMessageContaining("more than 200 deep");
        assertThatThrownBy(() -> value("x" + "^x".repeat(40_000))).hasMessageContaining("more than 200 deep");
        assertThatThrownBy(() -> value("x" + "+x".repeat(50_000))).hasMessageContaining("limit of 100000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x > 1|true",
                "if(x, 1, 0)|true",
                "1 - (x > 1) * (σ < 0)|true",
                "max(0, x)|false",
                "2 * (x > 1)|false"
            })
    void knowsAnEventByItsForm(String formula, boolean event) {
        Program program = program();
        program.addFormula("y", formula);
        assertThat(program.isEvent()).isEqualTo(event);
    }

    private record Term(String text, double value) {}

    /** Long chains of outputs that reuse each other cross many stages, and so test the reuse of scratch columns. */
    @Property(seed = "1", tries = 60)
    void agreesWithPlainArithmetic(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Program program = program();
        List<Term> known = new ArrayList<>(List.of(new Term("x", 3), new Term("σ", -2), new Term("g", 9.81)));
        double[][] expected = new double[30][];
        for (int k = 0; k < expected.length; k++) {
            Term term = term(random, known, random.nextInt(7));
            program.addFormula("y" + k, term.text());
            known.add(new Term("y" + k, term.value()));
            expected[k] = new double[] {term.value(), term.value()};
        }
        double[][] outputs = new double[expected.length][2];
        program.compile().evaluate(new double[][] {{3, 3}, {-2, -2}}, outputs, 2);
        assertThat(outputs).isDeepEqualTo(expected);
    }

    private static Term term(SplittableRandom random, List<Term> known, int depth) {
        if (depth == 0) {
            return known.get(random.nextInt(known.size()));
        }
        Term a = term(random, known, depth - 1);
        Term b = term(random, known, depth - 1);
        return switch (random.nextInt(5)) {
            case 0 -> new Term("(" + a.text() + " + " + b.text() + ")", a.value() + b.value());
            case 1 -> new Term("(" + a.text() + " - " + b.text() + ")", a.value() - b.value());
            case 2 -> new Term("sin(" + a.text() + " * " + b.text() + ")", Math.sin(a.value() * b.value()));
            case 3 -> new Term("max(" + a.text() + ", -" + b.text() + ")", Math.max(a.value(), -b.value()));
            default -> new Term("if(" + a.text() + " < 0, 0.25, " + b.text() + ")", a.value() < 0 ? 0.25 : b.value());
        };
    }

    /** With few brackets, so that the order of the operators decides. */
    @Property(seed = "1", tries = 400)
    void agreesWithAPlainInterpreter(@ForAll long seed) {
        List<String> words = PlainInterpreter.randomWords(new SplittableRandom(seed), 2);
        double expected = new PlainInterpreter(words, Map.of("x", 3.0, "σ", -2.0, "g", 9.81)).sum();
        if (Double.isFinite(expected)) {
            assertThat(value(String.join(seed % 2 == 0 ? " " : "", words)))
                    .as(words.toString())
                    .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
        }
    }

    @Property(seed = "1", tries = 2000)
    void anyTextGivesAValueOrALocatedError(@ForAll("scraps") List<String> scraps) {
        try {
            value(String.join("", scraps));
        } catch (InvalidInputException e) {
            assertThat(e).hasMessageStartingWith("column ");
        }
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "x", "1", ".", "e", "(", ")", ",", "-", "*", "^", "<", "=", " ", "if(", "min(", "not ",
                                " and ", "[", "]"),
                        Arbitraries.strings().ofMaxLength(1))
                .list()
                .ofMaxSize(9);
    }
}
