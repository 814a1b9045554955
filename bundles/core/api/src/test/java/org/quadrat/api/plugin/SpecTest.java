package org.quadrat.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.InvalidInputException;

class SpecTest {
    private static final Option<Spec> BASE = Option.spec("base", "");
    private static final Option<Long> COUNT = Option.whole("count", "", 1, 1_000_000_000_000L);
    private static final Option<List<Long>> LEVELS = Option.wholes("levels", "", 2, 9);

    private static Options options(String text) {
        return Options.of(
                List.of(BASE, COUNT, LEVELS, Option.flag("on", ""), Option.number("x", "")), Spec.parse(text));
    }

    @Test
    void splitsOnlyBeforeAKey() {
        assertThat(Spec.parse("spark:master=spark://host:7077:path=C:\\runs\\a=b")
                        .values())
                .containsExactly(
                        Map.entry("master", List.of("spark://host:7077")), Map.entry("path", List.of("C:\\runs\\a=b")));
    }

    @Test
    void readsATableInTheOrderGiven() {
        Option<Map<String, List<String>>> cells = Option.table("cells", "");
        assertThat(Options.of(List.of(cells), Spec.parse("book:cells.z=B2:cells.a.range=C1"))
                        .get(cells))
                .containsExactly(Map.entry("z", List.of("B2")), Map.entry("a.range", List.of("C1")));
        assertThatThrownBy(() -> Options.of(List.of(cells), Spec.parse("book:cells=B2")))
                .hasMessageContaining("cells.KEY=VALUE");
    }

    @Test
    void readsTypedAndNestedOptions() {
        Options options = options("map:base=elhs:base.array=file:base.array.path=a.csv:count=1e6:levels=2,3");
        assertThat(options.get(BASE)).hasToString("elhs:array=file:array.path=a.csv");
        assertThat(options.get(COUNT)).isEqualTo(1_000_000);
        assertThat(options.get(LEVELS)).containsExactly(2L, 3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a:on            | not of the form
        a:on=1:on=2     | twice
        a:on=yes        | on must be true or false
        a:count=1e13    | count must be at most 1000000000000, but is 1e13
        a:count=1.000   | thousands separator
        a:count=1,000   | count must be a whole number
        a:x=0,5         | decimal point
        a:x=1d          | finite number
        a:levels=2,     | levels must be a whole number
        a:base.k=1      | base is not
        a:cuont=1       | did you mean "count"?
        """)
    void refusesWithTheRule(String text, String message) {
        assertThatThrownBy(() -> options(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 3000)
    void anyTextGivesOptionsThatReadBackOrAClearError(@ForAll("scraps") List<String> scraps) {
        try {
            Spec spec = options("a" + String.join("", scraps)).spec();
            assertThat(Spec.parse(spec.toString())).isEqualTo(spec);
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                ":",
                                "=",
                                ":count=",
                                ":x=",
                                ":base=",
                                ":base.",
                                ":levels=",
                                "1",
                                "e",
                                "9",
                                ".",
                                ",",
                                "-"),
                        Arbitraries.strings().ofMaxLength(1))
                .list()
                .ofMaxSize(8);
    }
}
