package org.quadrat.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.model.Input;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.InputGroup;
import org.quadrat.api.study.InputSpace;

/** Independent inputs x1, x2, ... that are each uniform between 0 and 1. */
record UnitCube(int dimension) implements InputSpace {
    private static final Distribution UNIFORM = new Distribution() {
        @Override
        public double quantile(double p) {
            return p;
        }

        @Override
        public double cdf(double x) {
            return Math.max(0, Math.min(1, x));
        }
    };

    @Override
    public List<String> names() {
        return Input.unitCube(dimension).stream().map(Input::name).toList();
    }

    @Override
    public Optional<Distribution> distribution(int input) {
        return Optional.of(UNIFORM);
    }

    @Override
    public boolean isIndependent(int input) {
        return true;
    }

    @Override
    public List<InputGroup> groups() {
        return List.of();
    }

    @Override
    public double[][][] sample(int size, int copies, long seed) {
        return IntStream.range(0, copies)
                .mapToObj(copy -> SamplerContract.points(
                        new PlainLatinHypercube(size, dimension),
                        dimension,
                        RandomKey.of(seed).child("sample").child(copy)))
                .toArray(double[][][]::new);
    }

    @Override
    public Map<String, double[]> withDerived(double[][] columns) {
        Map<String, double[]> named = new LinkedHashMap<>();
        names().forEach(name -> named.put(name, columns[named.size()]));
        return named;
    }
}
