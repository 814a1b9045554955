package org.quadrat.lib.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrat.api.report.Chart;

class DensitiesTest {
    @Test
    void wholeNumbersGetABinEachWithTheirWeight() {
        Densities densities = new Densities(new double[] {2, 0, 2}, new double[] {1, 2, 5});
        assertThat(densities.histogram("").marks())
                .containsExactly(
                        Chart.Mark.at(-0.5, 0),
                        Chart.Mark.at(-0.5, 0.25),
                        Chart.Mark.at(0.5, 0),
                        Chart.Mark.at(1.5, 0.75),
                        Chart.Mark.at(2.5, 0));
        assertThat(densities.cdf("").marks())
                .containsExactly(Chart.Mark.at(0, 0), Chart.Mark.at(0, 0.25), Chart.Mark.at(2, 1));
    }

    @Test
    void aFarOutlierIsLeftOutOfTheHistogramButNotOfItsScale() {
        Densities densities = Densities.of(IntStream.range(0, 6000)
                .mapToDouble(i -> i == 0 ? 1e9 : i / 3000.0)
                .toArray());
        List<Chart.Mark> marks = densities.histogram("").marks();
        assertThat(densities.isTrimmed()).isTrue();
        assertThat(marks.subList(1, marks.size() - 1))
                .allSatisfy(mark -> assertThat(mark.y()).isCloseTo(0.5, within(0.005)));
        assertThat(densities.cdf("").marks()).last().isEqualTo(Chart.Mark.at(1e9, 1));
    }
}
