package org.quadrat.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quadrat.api.analysis.Analysis;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.distribution.standard.StandardFamilies;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.testkit.AnalysisContract;

class FitCommandTest extends AnalysisContract {
    @Override
    protected Analysis plugin() {
        return new FitCommand();
    }

    /** A true model is rejected at the level of 5% in 5 of 100 samples; 15 or more would happen once in 7,000 tests. */
    @Test
    @Tag("slow")
    void theTestOfFitRejectsATrueFamilyAsOftenAsItSays() {
        DistributionFamily normal = StandardFamilies.all().stream()
                .filter(family -> family.name().equals("normal"))
                .findFirst()
                .orElseThrow();
        double[] pValues = IntStream.range(0, 100)
                .parallel()
                .mapToDouble(seed -> FittedFamily.of(
                                normal,
                                Observations.of(IntStream.range(0, 30)
                                        .mapToDouble(i -> Normal.STANDARD.quantile(
                                                RandomKey.of(seed + 1L).uniform(i)))
                                        .toArray()))
                        .orElseThrow()
                        .pValue())
                .toArray();
        assertThat(DoubleStream.of(pValues).filter(p -> p <= 0.05).count()).isLessThan(15);
        assertThat(DoubleStream.of(pValues).average().orElseThrow())
                .isCloseTo(0.5, within(4 * Math.sqrt(1.0 / 12 / 100)));
    }
}
