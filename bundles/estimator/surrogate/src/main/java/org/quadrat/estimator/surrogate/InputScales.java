package org.quadrat.estimator.surrogate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.InputSpace;

/**
 * The scales of all inputs, and samples of their joint distribution on those scales. Several threads may use it at
 * once.
 */
final class InputScales {
    private static final int MARGINAL_SAMPLE = 4096;

    private final InputSpace space;
    private final long seed;
    private final List<InputScale> scales = new ArrayList<>();
    private final Map<List<Integer>, double[][][]> samples = new HashMap<>();

    InputScales(InputSpace space, long seed) {
        this.space = space;
        this.seed = seed;
        int d = space.names().size();
        double[][] sample =
                IntStream.range(0, d).allMatch(j -> space.distribution(j).isPresent())
                        ? new double[0][]
                        : space.sample(MARGINAL_SAMPLE, 1, seed)[0];
        for (int j = 0; j < d; j++) {
            int input = j;
            scales.add(space.distribution(j).map(InputScale::of).orElseGet(() -> InputScale.ofSample(sample[input])));
        }
    }

    InputSpace space() {
        return space;
    }

    /** Returns the seed from which all that is random in the analysis follows. */
    long seed() {
        return seed;
    }

    List<InputScale> all() {
        return scales;
    }

    boolean areIndependent() {
        return IntStream.range(0, scales.size()).allMatch(space::isIndependent);
    }

    /** Returns points, which have a column for each input, on these scales. */
    double[][] transform(double[][] inputs) {
        if (inputs.length != scales.size() || Stream.of(inputs).anyMatch(column -> column.length != inputs[0].length)) {
            throw new IllegalArgumentException("the points must be " + Wording.count(scales.size(), "column")
                    + " of equal length, one for each input");
        }
        return IntStream.range(0, inputs.length)
                .mapToObj(j -> scales.get(j).transform(inputs[j]))
                .toArray(double[][]::new);
    }

    /**
     * Returns one replicate of {@link InputSpace#sample} on these scales. All outputs share it, so it must not be
     * changed.
     */
    synchronized double[][][] sample(int size, int copies, int replicate) {
        long own = RandomKey.of(seed).child("samples").bits(replicate) >>> 1;
        return samples.computeIfAbsent(
                List.of(size, copies, replicate),
                key -> Stream.of(space.sample(size, copies, own))
                        .map(this::transform)
                        .toArray(double[][][]::new));
    }

    /**
     * Returns independent replicates of a sample, one after another. Parts of a single sequence could all share an
     * error.
     */
    double[][] replicates(int size, int count) {
        return IntStream.range(0, scales.size())
                .mapToObj(j -> IntStream.range(0, count)
                        .mapToObj(replicate -> sample(size, 1, replicate)[0][j])
                        .flatMapToDouble(DoubleStream::of)
                        .toArray())
                .toArray(double[][]::new);
    }
}
