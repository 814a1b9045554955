package org.quadrat.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;

/**
 * What an integrand is asked for.
 *
 * @param inputs the study's inputs, in order; empty if it has none, and the model's own are to serve
 * @param constants the study's constants, in its order
 * @param series the study's, which the model's outputs may name
 */
public record ModelRequest(Options options, List<Input> inputs, Map<String, Double> constants, List<Series> series) {
    public ModelRequest {
        series = List.copyOf(series);
        inputs = List.copyOf(inputs);
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    }

    /** Creates the request of a study without series. */
    public ModelRequest(Options options, List<Input> inputs, Map<String, Double> constants) {
        this(options, inputs, constants, List.of());
    }

    /** Returns the series of this name, if there is one. */
    public Optional<Series> series(String name) {
        return series.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** Returns the names of some outputs for {@link Model#outputs}, with the columns of each series in its place. */
    public List<String> columns(List<String> outputs) {
        return outputs.stream()
                .flatMap(name -> series(name).map(Series::columns).orElse(List.of(name)).stream())
                .toList();
    }

    /**
     * The inputs of a model that takes any number of them: all of the study's, or else the unit cube.
     *
     * @param dimension the option that gives their number
     * @param usual their number if neither the study nor the option gives it
     * @throws InvalidInputException if the option contradicts the study
     */
    public List<Input> allInputs(Option<Long> dimension, int usual) {
        long count = options.find(dimension).orElse((long) (inputs.isEmpty() ? usual : inputs.size()));
        if (inputs.isEmpty()) {
            return Input.unitCube(Math.toIntExact(count));
        }
        if (count != inputs.size()) {
            throw new InvalidInputException(dimension.name() + " is " + count + ", but the study has "
                    + Wording.count(inputs.size(), "input") + "; leave " + dimension.name() + " out");
        }
        return inputs;
    }

    /**
     * Returns whether a derived input's formula may use an input, which can then matter to a model that does not read
     * it.
     */
    public boolean isInDerivedInput(String name) {
        String stem = name.replaceFirst("\\[\\d+]$", "");
        return inputs.stream().flatMap(input -> input.formula().stream()).anyMatch(formula -> formula.contains(stem));
    }
}
