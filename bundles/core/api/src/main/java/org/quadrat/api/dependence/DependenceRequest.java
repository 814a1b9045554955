package org.quadrat.api.dependence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.plugin.Options;

/**
 * What a kind of dependence is asked for.
 *
 * @param inputs the names of all the study's inputs, in order
 * @param distributions gives an input's own distribution by its place, unless it has labels or depends on other inputs
 */
public record DependenceRequest(
        Options options, List<String> inputs, IntFunction<Optional<Distribution>> distributions) {

    public DependenceRequest {
        inputs = List.copyOf(inputs);
    }

    /** Creates a request in which no distribution is known. */
    public DependenceRequest(Options options, List<String> inputs) {
        this(options, inputs, input -> Optional.empty());
    }

    /**
     * The place of an input.
     *
     * @throws InvalidInputException if there is none of this name
     */
    public int index(String name) {
        int index = inputs.indexOf(name);
        if (index < 0) {
            throw new InvalidInputException(Wording.unknown("input", name, inputs));
        }
        return index;
    }

    /**
     * The places of the inputs that {@link Dependence#INPUTS} names, in its order. A sample's name stands for all its
     * values.
     *
     * @throws InvalidInputException unless they are from 2 to {@code most}, and all different
     */
    public List<Integer> group(int most) {
        List<Integer> group = options.get(Dependence.INPUTS).stream()
                .flatMap(name -> inputs.contains(name + "[1]")
                        ? inputs.stream().filter(each -> each.startsWith(name + "["))
                        : Stream.of(name))
                .map(this::index)
                .toList();
        if (group.size() < 2 || group.size() > most || Set.copyOf(group).size() < group.size()) {
            throw new InvalidInputException("inputs must name from 2 to " + most + " different inputs");
        }
        return group;
    }
}
