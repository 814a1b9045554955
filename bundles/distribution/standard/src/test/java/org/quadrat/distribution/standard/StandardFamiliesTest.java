package org.quadrat.distribution.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.testkit.DistributionContract;

class StandardFamiliesTest {
    private static final Plugins FAMILIES = Plugins.of(StandardFamilies.all().toArray(Plugin[]::new));

    private static Distribution create(String text) {
        DistributionFamily family = FAMILIES.find(DistributionFamily.ROLE, Spec.parse(text));
        return family.create(Options.of(family.options(), Spec.parse(text)));
    }

    private static List<DistributionContract.Case> references() throws IOException {
        List<DistributionContract.Case> cases = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/scipy-quantiles.txt"))) {
            String[] words = line.split(" ", -1);
            for (int i = 0; i < 3 && !line.startsWith("#"); i++) {
                cases.add(new DistributionContract.Case(
                        words[0], List.of(1e-6, 0.35, 0.9999).get(i), Double.parseDouble(words[i + 1])));
            }
        }
        cases.add(new DistributionContract.Case("categorical:values=5,-1,2:weights=1,0,3", 0.74, 2));
        cases.add(new DistributionContract.Case("categorical:values=5,-1,2", 0.33, -1));
        cases.add(new DistributionContract.Case("geometric:p=1", 0.9, 0));
        cases.add(new DistributionContract.Case("binomial:trials=4:p=1", 0.1, 4));
        cases.add(new DistributionContract.Case("bernoulli:p=0", 0.999, 0));
        // Three terms have a2 = (P90 - P10) / (2 ln 9) and a3 = (P10 + P90 - 2 P50) / (0.8 ln 9), by Keelin (2016).
        cases.add(new DistributionContract.Case(
                "metalog:percents=10,50,90:percentiles=2,5,10",
                0.75,
                5 + (4 + 0.25 * 2.5) * Math.log(3) / Math.log(9)));
        // With two terms and a lower bound it is the log-logistic distribution.
        cases.add(new DistributionContract.Case(
                "metalog:percents=10,90:percentiles=2,10:min=1", 0.75, 1 + 3 * Math.sqrt(3)));
        return cases;
    }

    /** Far out, the probability beyond z is 1 / (pi z). */
    @Test
    void cauchyKeepsItsDigitsInTheTails() {
        Distribution law = create("cauchy:location=0:scale=2");
        assertThat(new double[] {
                    law.survival(2e15) * 1e15,
                    law.cdf(-2e15) * 1e15,
                    law.upperQuantile(1e-15) / 2e15,
                    law.quantile(1e-15) / -2e15
                })
                .containsExactly(new double[] {1 / Math.PI, 1 / Math.PI, 1 / Math.PI, 1 / Math.PI}, within(1e-14));
    }

    @TestFactory
    Stream<DynamicTest> everyFamilyKeepsTheContract() throws IOException {
        List<DistributionContract.Case> references = references();
        return StandardFamilies.all().stream().flatMap(family -> {
            DistributionContract contract = new DistributionContract() {
                @Override
                protected DistributionFamily plugin() {
                    return family;
                }

                @Override
                protected List<Case> cases() {
                    return references.stream()
                            .filter(each -> each.spec().startsWith(family.name() + ":"))
                            .toList();
                }
            };
            return Stream.of(
                            contract.givesTheKnownQuantiles(),
                            contract.hasOrderedFiniteQuantilesSinglyAndInBlocks(),
                            contract.invertsItsCdfAndItsSurvivalFunction())
                    .flatMap(tests -> tests);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        uniform:min=2:max=2                 | 2
        loguniform:min=2:max=2              | 2
        triangular:min=2:mode=2:max=2       | 2
        pert:min=2:mode=2:max=2             | 2
        beta:alpha=2:beta=3:min=2:max=2     | 2
        beta:alpha=0:beta=3:min=2:max=5     | 2
        beta:alpha=2:beta=0                 | 1
        normal:mean=-3:sd=0                 | -3
        lognormal:meanlog=0:sdlog=0         | 1
        lognormal:mean=0.1:sd=0             | 0.1
        lognormal:mean=0:sd=0               | 0
        gamma:shape=0:rate=2                | 0
        gamma:shape=2:scale=0               | 0
        exponential:mean=0                  | 0
        weibull:shape=2:scale=0             | 0
        pareto:shape=1:scale=0              | 0
        gumbel:location=4:scale=0           | 4
        logistic:location=4:scale=0         | 4
        laplace:location=4:scale=0          | 4
        cauchy:location=4:scale=0           | 4
        chi-squared:df=0                    | 0
        integer:min=4:max=4                 | 4
        bernoulli:p=0                       | 0
        bernoulli:p=1                       | 1
        geometric:p=1                       | 0
        binomial:trials=0:p=0.5             | 0
        binomial:trials=6:p=0               | 0
        binomial:trials=6:p=1               | 6
        poisson:mean=0                      | 0
        categorical:values=1,7:weights=0,2  | 7
        """)
    void noSpreadIsAFixedValue(String spec, double value) {
        Distribution fixed = create(spec);
        double[] block = {0x1p-53, 0.5, 1 - 0x1p-53};
        fixed.quantiles(block, 0, block.length);
        assertThat(block).containsOnly(value);
        assertThat(new double[] {fixed.quantile(0.3), fixed.upperQuantile(0.3)}).containsOnly(value);
        assertThat(new double[] {fixed.cdf(value - 1e-9), fixed.cdf(value), fixed.survival(value)})
                .containsExactly(0, 1, 0);
        assertThat(fixed.hasVarianceWithin(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        normal:mean=0:sd=-2               | sd must be positive, but is -2
        normal:mean=0                     | normal needs sd
        normal:mean=NaN:sd=1              | mean must be a finite number
        normal:maen=0:sd=1                | did you mean "mean"?
        uniform:min=3:max=2               | min must be at most max
        triangular:min=2:mode=3:max=2     | mode must lie from min to max
        lognormal:mean=0:sd=1             | mean must be positive unless sd is 0
        beta:alpha=0:beta=0               | alpha or beta must be positive
        weibull:shape=0:scale=1           | shape must be positive
        loguniform:min=0:max=2            | min must be positive
        pert:min=0:mode=3:max=2           | mode must lie from min to max
        lognormal:meanlog=0:sd=1          | either meanlog and sdlog or else mean and sd, not both
        gamma:shape=2                     | either scale or else rate
        integer:min=0.5:max=2             | min must be a whole number
        bernoulli:p=30                    | p must lie from 0 to 1
        categorical:values=1,2:weights=1  | a weight for each value
        categorical:values=1:weights=0    | not all be 0
        """)
    void refusesImpossibleParameters(String spec, String message) {
        assertThatThrownBy(() -> create(spec))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
