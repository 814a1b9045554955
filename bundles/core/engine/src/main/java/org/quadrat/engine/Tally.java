package org.quadrat.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Everything that is kept of the runs so far. Its size does not grow with them. */
final class Tally implements Collector<Tally.Part> {
    private final long n;
    private final Sums[] open;
    private final List<Replicates> outputs;
    private long runs;
    private long failed;
    private String firstFailure = "";

    /**
     * A chunk, summed up.
     *
     * @param stretches for each of its replicates in turn, the sums of each output
     */
    record Part(int rows, List<Sums> stretches, List<Extent> extents, int failed, String firstFailure) {}

    Tally(int outputCount, long n) {
        this.n = n;
        open = new Sums[outputCount];
        Arrays.fill(open, Sums.NONE);
        outputs = Stream.generate(Replicates::new).limit(outputCount).toList();
    }

    @Override
    public Part summarise(Chunk chunk) {
        int length = (int) Math.min(n, chunk.rows);
        List<Sums> stretches = new ArrayList<>(chunk.rows / length * open.length);
        for (int from = 0; from < chunk.rows; from += length) {
            for (double[] values : chunk.outputs) {
                stretches.add(
                        chunk.weighted
                                ? Sums.of(values, chunk.weights, from, from + length)
                                : Sums.of(values, from, from + length));
            }
        }
        return new Part(
                chunk.rows,
                stretches,
                Stream.of(chunk.outputs).map(values -> Extent.of(chunk, values)).toList(),
                chunk.failed.cardinality(),
                chunk.firstFailure);
    }

    @Override
    public void add(Part part) {
        runs += part.rows();
        boolean complete = runs % n == 0;
        int k = 0;
        for (Sums stretch : part.stretches()) {
            open[k] = open[k].merge(stretch);
            if (complete) {
                outputs.get(k).add(open[k]);
                open[k] = Sums.NONE;
            }
            k = k + 1 == open.length ? 0 : k + 1;
        }
        for (int output = 0; output < open.length; output++) {
            outputs.get(output).widen(part.extents().get(output));
        }
        firstFailure = failed == 0 ? part.firstFailure() : firstFailure;
        failed += part.failed();
    }

    Replicates output(int index) {
        return outputs.get(index);
    }

    long runs() {
        return runs;
    }

    long failed() {
        return failed;
    }

    String firstFailure() {
        return firstFailure;
    }
}
