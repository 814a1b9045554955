package org.quadrat.engine.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Spec;
import org.quadrat.lib.formula.Program;

/** Expands an input that has a {@code count} into so many independent inputs, named x[1], x[2] and so on. */
public final class VectorInputs {
    private static final Option<Long> COUNT = Option.whole(Input.COUNT, "", 1, Limits.INPUTS);

    private VectorInputs() {}

    public static List<Input> expand(List<Input> inputs, Map<String, Double> constants) {
        Program known = new Program(constants);
        List<Input> all = new ArrayList<>();
        for (Input input : inputs) {
            Spec spec = input.distribution();
            List<String> texts = spec.values().get(Input.COUNT);
            if (texts == null) {
                all.add(input);
            } else {
                try {
                    long count = COUNT.read(spec.with(
                                    Input.COUNT,
                                    texts.stream()
                                            .mapToDouble(text ->
                                                    known.constantValue(text).orElseThrow())
                                            .toArray()))
                            .orElseThrow();
                    Spec each = spec.without(Input.COUNT);
                    LongStream.rangeClosed(1, count)
                            .forEach(i -> all.add(new Input(input.name() + "[" + i + "]", each)));
                } catch (InvalidInputException e) {
                    throw e.in("input " + Wording.quote(input.name()))
                            .in(spec.origin().place());
                }
            }
            if (all.size() > Limits.INPUTS) {
                throw new InvalidInputException("the study has more inputs than the limit of " + Limits.INPUTS);
            }
        }
        return all;
    }
}
