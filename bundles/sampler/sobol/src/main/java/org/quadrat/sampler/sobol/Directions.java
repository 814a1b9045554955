package org.quadrat.sampler.sobol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;

/** Joe and Kuo's direction numbers, from the table in Hipparchus. A number's first binary digit is its lowest bit. */
final class Directions {
    static final int DIMENSIONS = 21_201;

    private static final String TABLE = "/assets/org/hipparchus/random/new-joe-kuo-6.21201";

    private final long[][] numbers;

    private Directions(long[][] numbers) {
        this.numbers = numbers;
    }

    /** Those for the points before 2<sup>{@code count}</sup>. */
    static Directions of(int dimension, int count) {
        if (dimension > DIMENSIONS) {
            throw new InvalidInputException("sobol has at most " + DIMENSIONS + " dimensions; use lhs");
        }
        long[][] numbers = new long[dimension][];
        numbers[0] = LongStream.range(0, count).map(k -> 1L << k).toArray();
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                requireNonNull(SobolSequenceGenerator.class.getResourceAsStream(TABLE), TABLE), UTF_8))) {
            table.readLine();
            for (int j = 1; j < dimension; j++) {
                numbers[j] = recur(
                        Stream.of(requireNonNull(table.readLine()).strip().split("\\s+", -1))
                                .mapToInt(Integer::parseInt)
                                .toArray(),
                        count);
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot read the direction numbers: " + Wording.reason(e), e);
        }
        return new Directions(numbers);
    }

    /** A line has the dimension, the polynomial's degree and inner coefficients, and the first numbers. */
    private static long[] recur(int[] line, int count) {
        int degree = line[1];
        long[] numbers = new long[count];
        for (int k = 0; k < count; k++) {
            if (k < degree) {
                numbers[k] = Long.reverse(line[3 + k]) >>> (Long.SIZE - 1 - k);
                continue;
            }
            numbers[k] = numbers[k - degree] ^ (numbers[k - degree] << degree);
            for (int i = 1; i < degree; i++) {
                numbers[k] ^= ((line[2] >> (degree - 1 - i)) & 1) * numbers[k - i];
            }
        }
        return numbers;
    }

    int dimension() {
        return numbers.length;
    }

    /** The digits of one point, in the Gray-code order of Antonov and Saleev (1979). */
    long point(int column, long row) {
        long digits = 0;
        for (long code = row ^ (row >>> 1); code != 0; code &= code - 1) {
            digits ^= numbers[column][Long.numberOfTrailingZeros(code)];
        }
        return digits;
    }

    /** The digits in which a row differs from the one before. */
    long step(int column, long row) {
        return numbers[column][Long.numberOfTrailingZeros(row)];
    }

    /** Undoes {@link #point}, for digits that fit an int. The last 1 of direction number k is its digit k. */
    int firstRowWith(int column, long digits) {
        int row = 0;
        for (long rest = digits; rest != 0; ) {
            int k = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
            rest ^= numbers[column][k];
            row ^= (2 << k) - 1;
        }
        return row;
    }
}
