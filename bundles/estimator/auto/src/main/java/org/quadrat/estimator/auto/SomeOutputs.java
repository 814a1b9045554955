package org.quadrat.estimator.auto;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.estimator.Runs;

/**
 * Runs with only some of their outputs.
 *
 * @param chosen the places of those among the outputs of the whole
 */
record SomeOutputs(Runs whole, List<Integer> chosen) implements Runs {
    @Override
    public int size() {
        return whole.size();
    }

    @Override
    public long failed() {
        return whole.failed();
    }

    @Override
    public List<String> inputs() {
        return whole.inputs();
    }

    @Override
    public List<String> outputs() {
        return chosen.stream().map(whole.outputs()::get).toList();
    }

    @Override
    public double[] coordinates(int dimension) {
        return whole.coordinates(dimension);
    }

    @Override
    public double[] input(int index) {
        return whole.input(index);
    }

    @Override
    public double[] output(int index) {
        return whole.output(chosen.get(index));
    }

    @Override
    public double[] weights() {
        return whole.weights();
    }

    @Override
    public long[] replicates() {
        return whole.replicates();
    }

    @Override
    public long[] numbers() {
        return whole.numbers();
    }

    @Override
    public double mean(int output) {
        return whole.mean(chosen.get(output));
    }

    @Override
    public boolean isEvent(int output) {
        return whole.isEvent(chosen.get(output));
    }

    @Override
    public Optional<String> seriesOf(int output) {
        return whole.seriesOf(chosen.get(output));
    }
}
