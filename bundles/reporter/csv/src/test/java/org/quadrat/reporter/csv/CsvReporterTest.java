package org.quadrat.reporter.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.testkit.ReporterContract;

class CsvReporterTest extends ReporterContract {
    @Override
    protected Reporter plugin() {
        return new CsvReporter();
    }

    @Test
    void textStaysText() throws IOException {
        assertThat(render(sample()))
                .isEqualTo("output,mean,runs,fine\nhöhe,73.738912,250,true\n\"'=1+\"\"<b>\"\", x\",,-7,false\n");
    }

    @Test
    void numbersReadBackExactlyAndInOrder() throws IOException {
        double[] numbers = new SplittableRandom(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .map(x -> Double.isFinite(x) ? x : 7)
                .toArray();
        Table table = new Table() {
            @Override
            public String title() {
                return "";
            }

            @Override
            public List<String> columns() {
                return List.of("x");
            }

            @Override
            public long blocks() {
                return 200;
            }

            @Override
            public int threads() {
                return 3;
            }

            @Override
            public List<Column> block(long index) {
                return List.of(
                        new Column.Numbers(Arrays.copyOfRange(numbers, (int) index * 100, (int) index * 100 + 100)));
            }
        };
        assertThat(render(new Report("", Value.Fields.NONE, List.of(table), List.of()))
                        .lines()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(numbers);
    }
}
