package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Formulas over shared names, on their way to becoming a {@link Kernel}. For one thread. */
public final class Program {
    private final Graph graph = new Graph();
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final List<Integer> results = new ArrayList<>();
    private int variables;

    /** A program that knows {@code pi} and these constants. */
    public Program(Map<String, Double> constants) {
        addConstant("pi", Math.PI);
        constants.forEach(this::addConstant);
    }

    /** Names a number. A name that is given again has its latest meaning. */
    public void addConstant(String name, double value) {
        names.put(name, graph.constant(value));
    }

    /**
     * Names the kernel's next input column.
     *
     * @param event whether it holds only 0 and 1
     */
    public void addVariable(String name, boolean event) {
        names.put(name, graph.variable(variables++, event));
    }

    /**
     * Adds a formula as the kernel's next output column. Later formulas may use its name.
     *
     * @throws InvalidInputException if it is malformed; it gives the column
     */
    public void addFormula(String name, String formula) {
        int term = Parser.parse(formula, graph, names);
        names.put(name, term);
        results.add(term);
    }

    /** Whether a name can only stand for 0 or 1, as that of a comparison does. */
    public boolean isEvent(String name) {
        return names.containsKey(name) && graph.isEvent(names.get(name));
    }

    /**
     * The value of a formula, or empty if it depends on a variable.
     *
     * @throws InvalidInputException if it is malformed
     */
    public OptionalDouble constantValue(String formula) {
        return graph.node(Parser.parse(formula, graph, names)) instanceof Graph.Constant constant
                ? OptionalDouble.of(constant.value())
                : OptionalDouble.empty();
    }

    /** Whether a name stands for a value that depends on no variable. */
    public boolean isConstant(String name) {
        return names.containsKey(name) && graph.node(names.get(name)) instanceof Graph.Constant;
    }

    /** Compiles the formulas added so far. */
    public Kernel compile() {
        return Stages.compile(graph, variables, results);
    }
}
