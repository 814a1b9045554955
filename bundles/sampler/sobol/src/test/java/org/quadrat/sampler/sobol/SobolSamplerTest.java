package org.quadrat.sampler.sobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.Limits;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.testkit.SamplerContract;

class SobolSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new SobolSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("sobol", 1, 1),
                new Case("sobol", 2, 2),
                new Case("sobol", 5, 13),
                new Case("sobol", 40, 16),
                new Case("sobol", 3, 128));
    }

    @Test
    void unscrambledPointsAreThoseOfHipparchus() {
        Directions ours = Directions.of(Directions.DIMENSIONS, 31);
        SobolSequenceGenerator theirs = new SobolSequenceGenerator(Directions.DIMENSIONS);
        for (int row : new int[] {0, 1, 2, 3, 7, 1000, 123_456_789, Integer.MAX_VALUE - 1}) {
            double[] point = IntStream.range(0, ours.dimension())
                    .mapToDouble(j -> (double) (Long.reverse(ours.point(j, row)) >>> 11) * 0x1p-53)
                    .toArray();
            assertArrayEquals(theirs.skipTo(row), point, "row " + row);
        }
    }

    /** A nested scrambling keeps the number of leading digits that any two points share, and changes all else. */
    @Test
    void scramblingKeepsTheDigitsThatPointsShare() {
        Directions plain = Directions.of(6, 18);
        double[][] points = points(plan("sobol", 6, OptionalLong.of(1 << 17)), 6, RandomKey.of(5));
        for (int j = 0; j < points.length; j++) {
            int column = j;
            int[] order = IntStream.range(0, 1 << 17)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> points[column][row]))
                    .mapToInt(row -> row)
                    .toArray();
            for (int i = 1; i < order.length; i++) {
                long scrambled = (long) (points[j][order[i]] * 0x1p63) ^ (long) (points[j][order[i - 1]] * 0x1p63);
                assertEquals(
                        Long.numberOfTrailingZeros(plain.point(j, order[i]) ^ plain.point(j, order[i - 1])),
                        Long.numberOfLeadingZeros(scrambled) - 1);
            }
        }
    }

    @Test
    void theFirstTwoColumnsAreANet() {
        double[][] points = points(plan("sobol", 2, OptionalLong.of(1 << 17)), 2, RandomKey.of(1));
        for (int digits = 0; digits <= 17; digits++) {
            BitSet cells = new BitSet();
            for (int i = 0; i < 1 << 17; i++) {
                cells.set((int) Math.scalb(points[0][i], digits) << (17 - digits)
                        | (int) Math.scalb(points[1][i], 17 - digits));
            }
            assertThat(cells.cardinality()).isEqualTo(1 << 17);
        }
    }

    @Test
    void aRowIsTheSameWhateverTheTableAndTheSize() {
        double[][] whole = points(plan("sobol", 2, OptionalLong.of(70_000)), 2, RandomKey.of(2));
        Replicate huge =
                plan("sobol", 3000, OptionalLong.of(Limits.EVALUATIONS)).prepare(RandomKey.of(2), Parallel.SERIAL);
        double[][] block = new double[3000][200];
        huge.fill(65_500, 200, block, 0);
        assertThat(block[1]).containsExactly(Arrays.copyOfRange(whole[1], 65_500, 65_700));
        huge.fill(Limits.EVALUATIONS - 200, 200, block, 0);
        assertThat(DoubleStream.of(block[2999]).average().orElseThrow()).isCloseTo(0.5, within(0.02));
    }

    /**
     * Under Owen's scrambling each interval has a uniform point of its own, so the mean of x has the variance 1 / (12
     * n^3).
     */
    @ParameterizedTest
    @CsvSource({"256, 1, 20000", "256, 2000, 10", "8192, 5, 2000", "65536, 5, 400"})
    void hasTheVarianceAndTheNormalErrorsOfNestedScrambling(int n, int dimension, int replicates) {
        Design design = plan("sobol", dimension, OptionalLong.of(n));
        double[] errors = IntStream.range(0, replicates)
                .boxed()
                .flatMap(
                        r -> Stream.of(points(design, dimension, RandomKey.of(3).child(r))))
                .mapToDouble(column -> (DoubleStream.of(column).sum() / n - 0.5) * Math.sqrt(12.0 * n * n * n))
                .toArray();
        // Five standard errors of a normal sample's second and fourth moments. A linear scramble has a fourth near n.
        assertThat(DoubleStream.of(errors).map(e -> e * e).average().orElseThrow())
                .isCloseTo(1, within(5 * Math.sqrt(2.0 / errors.length)));
        assertThat(DoubleStream.of(errors).map(e -> e * e * e * e).average().orElseThrow())
                .isCloseTo(3, within(5 * Math.sqrt(96.0 / errors.length)));
    }

    @Test
    void everyDigitOfADoubleIsRandom() {
        double[] column = points(plan("sobol", 1, OptionalLong.of(4096)), 1, RandomKey.of(4))[0];
        for (int bit = 1; bit < 53; bit++) {
            long mask = 1L << bit;
            assertThat(DoubleStream.of(column)
                            .filter(x -> ((long) (x * 0x1p53) & mask) != 0)
                            .count())
                    .isBetween(2048L - 5 * 32, 2048L + 5 * 32);
        }
    }
}
