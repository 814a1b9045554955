package org.quadrat.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.table.DataTable;

class TablePropertiesTest {
    private static <T> T read(byte[] bytes, Function<DataTable, T> use) throws IOException {
        Path file = Files.write(Files.createTempFile("table", ".csv"), bytes);
        try {
            return use.apply(new Tables().read(file));
        } finally {
            Files.delete(file);
        }
    }

    private static double[][] columns(DataTable table) {
        return IntStream.range(0, table.columns().size())
                .filter(j -> !table.isText(j))
                .mapToObj(table::numbers)
                .toArray(double[][]::new);
    }

    @Property(seed = "1", tries = 3000)
    void anyTextGivesATableOrAnErrorThatNamesTheFile(@ForAll("scraps") List<String> scraps) throws IOException {
        try {
            int rows = read(String.join("", scraps).getBytes(UTF_8), table -> {
                assertThat(Stream.of(columns(table)))
                        .allSatisfy(column -> assertThat(column).hasSize(table.rows()));
                assertThat(table.place(table.rows() - 1)).containsPattern("\\.csv:\\d+$");
                return table.rows();
            });
            assertThat(rows).isPositive();
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).containsPattern("table\\d+\\.csv");
        }
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.frequencyOf(
                        Tuple.of(
                                12,
                                Arbitraries.of(
                                        "\n", "\n", "\r", ",", ";", "\t", " ", "|", "\"", "#", "1", "25", "1,234", ".",
                                        "-", "e", "a", "NA", "(", ")", "[m]", "sep=", "\ufeff", "PK")),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(1)))
                .list()
                .ofMaxSize(14);
    }

    @Property(seed = "1", tries = 300)
    void numbersReadBackExactlyHoweverTheyWereSaved(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = 1 + random.nextInt(5);
        double[][] columns = Stream.generate(() -> random.doubles(rows, -1, 1)
                        .map(x -> x * Math.pow(10, random.nextInt(-9, 10)))
                        .toArray())
                .limit(random.nextInt(2, 5))
                .toArray(double[][]::new);
        String delimiter = List.of(",", ";", "\t", " ", "|").get(random.nextInt(5));
        String mark = delimiter.matches("[;\t|]") && random.nextBoolean() ? "," : ".";
        String quote = random.nextBoolean() ? "\"" : "";
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        String text = IntStream.range(-1, rows)
                .mapToObj(row -> IntStream.range(0, columns.length)
                        .mapToObj(j -> quote
                                + (row < 0
                                        ? "x" + j
                                        : Double.toString(columns[j][row]).replace(".", mark))
                                + quote)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining(end, "", random.nextBoolean() ? end : ""));
        Charset charset = List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)
                .get(random.nextInt(3));
        assertThat(read(text.getBytes(charset), TablePropertiesTest::columns))
                .as(text)
                .isDeepEqualTo(columns);
    }
}
