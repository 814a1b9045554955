package org.quadrat.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quadrat.api.estimator.Runs;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;

/** The runs of a {@link KnownFunction}, as the engine would hand them to an estimator. */
final class FunctionRuns implements Runs {
    private final double[][] points;
    private final List<double[]> outputs;
    private final long n;
    private final int kept;

    private FunctionRuns(double[][] points, List<double[]> outputs, long n, int kept) {
        this.points = points;
        this.outputs = outputs;
        this.n = n;
        this.kept = Math.min(kept, points[0].length);
    }

    /** Runs the function on the replicates of a design. Each output is a transformation of the function's value. */
    static Runs of(
            KnownFunction function,
            List<DoubleUnaryOperator> outputs,
            Design design,
            int replicates,
            RandomKey key,
            int kept) {
        int n = Math.toIntExact(design.size());
        double[][] points = new double[function.dimension()][n * replicates];
        for (int r = 0; r < replicates; r++) {
            design.prepare(key.child(r), Parallel.SERIAL).fill(0, n, points, r * n);
        }
        double[] values = function.at(points);
        return new FunctionRuns(
                points,
                outputs.stream()
                        .map(output -> DoubleStream.of(values).map(output).toArray())
                        .toList(),
                n,
                kept);
    }

    @Override
    public int size() {
        return kept;
    }

    @Override
    public long failed() {
        return 0;
    }

    @Override
    public List<String> inputs() {
        return IntStream.rangeClosed(1, points.length).mapToObj(j -> "x" + j).toList();
    }

    @Override
    public List<String> outputs() {
        return IntStream.rangeClosed(1, outputs.size()).mapToObj(k -> "y" + k).toList();
    }

    @Override
    public double[] coordinates(int dimension) {
        return Arrays.copyOf(points[dimension], kept);
    }

    @Override
    public double[] input(int index) {
        return coordinates(index);
    }

    @Override
    public double[] output(int index) {
        return Arrays.copyOf(outputs.get(index), kept);
    }

    @Override
    public double[] weights() {
        return DoubleStream.generate(() -> 1).limit(kept).toArray();
    }

    @Override
    public long[] replicates() {
        return LongStream.range(0, kept).map(index -> index / n + 1).toArray();
    }

    @Override
    public long[] numbers() {
        return LongStream.rangeClosed(1, kept).toArray();
    }

    @Override
    public double mean(int output) {
        return DoubleStream.of(outputs.get(output)).average().orElseThrow();
    }

    @Override
    public boolean isEvent(int output) {
        return false;
    }

    @Override
    public Optional<String> seriesOf(int output) {
        return Optional.empty();
    }
}
