package org.quadrat.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;

/**
 * What an integrand is asked for.
 *
 * @param inputs the study's inputs, in order; empty if it has none, and the model's own are to serve
 * @param constants the study's constants, in its order
 */
public record ModelRequest(Options options, List<Input> inputs, Map<String, Double> constants) {
    public ModelRequest {
        inputs = List.copyOf(inputs);
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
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
}
