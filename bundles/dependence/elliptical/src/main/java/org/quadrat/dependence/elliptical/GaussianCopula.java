package org.quadrat.dependence.elliptical;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.dependence.Copula;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.Triangle;

/** The dependence of a multivariate normal distribution, among one group of inputs. */
final class GaussianCopula implements Copula {
    private final List<Integer> inputs;
    private final double[][] rankCorrelations;
    private final Triangle factor;

    /** For each column, the one that it copies or mirrors, or -1. */
    private final int[] sources;

    /** Creates the copula from the Cholesky factor of its correlations, and the rank correlations that those give. */
    GaussianCopula(List<Integer> inputs, double[][] rankCorrelations, Triangle factor) {
        this.inputs = inputs;
        this.rankCorrelations = rankCorrelations;
        this.factor = factor;
        sources = IntStream.range(0, inputs.size())
                .map(i -> IntStream.rangeClosed(0, i)
                        .filter(j -> Math.abs(factor.at(i, j)) == 1)
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    @Override
    public List<Integer> inputs() {
        return inputs;
    }

    @Override
    public boolean keeps(int column) {
        return sources[column] >= 0;
    }

    @Override
    public OptionalDouble rankCorrelation(int first, int second) {
        double correlation = rankCorrelations[first][second];
        return Double.isNaN(correlation) ? OptionalDouble.empty() : OptionalDouble.of(correlation);
    }

    @Override
    public void couple(double[][] columns, int from, int to) {
        double[][] scores = Stream.of(columns)
                .map(column -> Arrays.copyOfRange(column, from, to))
                .toArray(double[][]::new);
        for (double[] column : scores) {
            Normal.STANDARD.quantiles(column, 0, column.length);
        }
        factor.multiply(scores, 0, to - from);
        for (int i = 0; i < columns.length; i++) {
            for (int row = from; sources[i] != i && row < to; row++) {
                columns[i][row] = !keeps(i)
                        ? Normal.coordinate(scores[i][row - from])
                        : factor.at(i, sources[i]) > 0 ? columns[sources[i]][row] : 1 - columns[sources[i]][row];
            }
        }
    }
}
