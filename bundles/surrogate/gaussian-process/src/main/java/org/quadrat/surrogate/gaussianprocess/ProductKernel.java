package org.quadrat.surrogate.gaussianprocess;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quadrat.api.surrogate.TrainingData;
import org.quadrat.lib.approximation.Vectors;

/** A kernel with its parameters settled, between any point and the runs. */
final class ProductKernel {
    private final List<KernelFamily.Factor> factors;
    private final TrainingData data;

    /**
     * Creates the kernel.
     *
     * @param makers each input's maker of factors
     * @param parameters those of the first input, then of the second, and so on; any further ones are ignored
     */
    ProductKernel(
            List<Function<double[], KernelFamily.Factor>> makers,
            TrainingData data,
            double[] parameters,
            int parametersEach) {
        this.data = data;
        factors = IntStream.range(0, makers.size())
                .mapToObj(j -> makers.get(j)
                        .apply(Arrays.copyOfRange(parameters, j * parametersEach, (j + 1) * parametersEach)))
                .toList();
    }

    int runs() {
        return data.runs();
    }

    KernelFamily.Factor factor(int input) {
        return factors.get(input);
    }

    /** The factors of one point against the runs, and their product. It is scratch space for one thread. */
    final class Row {
        final double[][] multipliers = new double[factors.size()][runs()];
        final double[][] exponents = new double[factors.size()][runs()];
        final double[] multiplier = new double[runs()];
        final double[] exponent = new double[runs()];

        /** Computes the factors of one of some points against the first {@code count} runs. */
        Row at(double[][] points, int index, int count) {
            Arrays.fill(multiplier, 0, count, 1);
            Arrays.fill(exponent, 0, count, 0);
            for (int j = 0; j < multipliers.length; j++) {
                factors.get(j).values(points[j][index], count, multipliers[j], exponents[j]);
                multiply(multipliers[j], multiplier, count);
                Vectors.add(1, exponents[j], exponent, count);
            }
            return this;
        }

        /** Writes the kernel's values for as many runs as the array has room for, and returns it. */
        double[] values(double[] into) {
            return exponentiate(multiplier, exponent, into);
        }
    }

    private static void multiply(double[] factor, double[] product, int count) {
        for (int i = 0; i < count; i++) {
            product[i] *= factor[i];
        }
    }

    /** Writes each multiplier times the exponential of its exponent, and returns the array written. */
    static double[] exponentiate(double[] multipliers, double[] exponents, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = exponents[i] == 0 ? multipliers[i] : multipliers[i] * Math.exp(exponents[i]);
        }
        return into;
    }

    /** Returns the lower triangle of the kernel among the runs. */
    double[][] matrix() {
        Row row = new Row();
        double[][] matrix = new double[runs()][];
        Arrays.setAll(matrix, i -> row.at(data.points(), i, i + 1).values(new double[i + 1]));
        return matrix;
    }

    /** Returns the kernel between one of some points and itself. */
    double variance(double[][] points, int index) {
        return IntStream.range(0, factors.size())
                .mapToDouble(j -> factors.get(j).variance(points[j][index]))
                .reduce(1, (a, b) -> a * b);
    }

    /** Returns for each run the mean of the kernel over independent inputs. */
    double[] means() {
        double[] means = Vectors.ones(runs());
        factors.forEach(factor -> multiply(factor.means(), means, means.length));
        return means;
    }
}
