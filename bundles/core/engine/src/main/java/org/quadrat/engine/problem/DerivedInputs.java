package org.quadrat.engine.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.lib.formula.Kernel;
import org.quadrat.lib.formula.Program;

/** The inputs that are formulas of others. They reach models and designs, but take no coordinate of a sampler. */
public final class DerivedInputs {
    private final List<Input> derived;
    private final List<String> random;
    private final Optional<Kernel> kernel;

    /**
     * Compiles the formulas.
     *
     * @param all the study's inputs, with each element of a vector by itself
     * @throws InvalidInputException if a formula is malformed or names something unknown
     */
    DerivedInputs(List<Input> all, Map<String, Double> constants) {
        derived = all.stream().filter(input -> input.formula().isPresent()).toList();
        random = all.stream()
                .filter(input -> input.formula().isEmpty())
                .map(Input::name)
                .toList();
        Program program = new Program(constants);
        if (!derived.isEmpty()) {
            all.stream().filter(input -> input.formula().isEmpty()).forEach(input -> program.addInput(input, false));
        }
        for (Input input : derived) {
            try {
                program.addFormula(input.name(), input.formula().orElseThrow());
            } catch (InvalidInputException e) {
                throw e.in("input " + Wording.quote(input.name()))
                        .in(input.distribution().origin().place());
            }
        }
        kernel = derived.isEmpty() ? Optional.empty() : Optional.of(program.compile());
    }

    /** Returns their names, in the study's order. */
    public List<String> names() {
        return derived.stream().map(Input::name).toList();
    }

    /** Makes their names known to a program that has all the random inputs. */
    void defineIn(Program program) {
        derived.forEach(input -> program.addInput(input, false));
    }

    /**
     * Returns the columns of the random inputs, followed by those of the derived ones.
     *
     * @throws InvalidInputException if one has no finite value
     */
    public double[][] appendedTo(double[][] inputs, int rows) {
        if (kernel.isEmpty()) {
            return inputs;
        }
        double[][] values = new double[derived.size()][rows];
        kernel.get().evaluate(inputs, values, rows);
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < rows; i++) {
                int row = i;
                if (!Double.isFinite(values[k][row])) {
                    throw derived.get(k)
                            .distribution()
                            .origin()
                            .error("the input " + Wording.quote(derived.get(k).name()) + " is "
                                    + Wording.number(values[k][row]) + " at "
                                    + Wording.list(IntStream.range(0, random.size())
                                            .mapToObj(j -> random.get(j) + " = " + Wording.number(inputs[j][row]))
                                            .toList())
                                    + "; change its formula so that it has a value there");
                }
            }
        }
        return Stream.concat(Stream.of(inputs).limit(random.size()), Stream.of(values))
                .toArray(double[][]::new);
    }

    /**
     * Returns the values of the constants that the formulas may use, in a fixed form. A store must notice if they
     * change.
     */
    public String constantsIn(Map<String, Double> constants) {
        return new TreeMap<>(constants)
                .entrySet().stream()
                        .filter(constant -> derived.stream()
                                .anyMatch(input ->
                                        Program.mayMention(input.formula().orElseThrow(), constant.getKey())))
                        .map(constant -> constant.getKey() + "=" + Double.toHexString(constant.getValue()))
                        .collect(Collectors.joining("\n"));
    }
}
