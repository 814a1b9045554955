package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.model.Input;

/** Formulas over shared names, on their way to becoming a {@link Kernel}. For one thread. */
public final class Program {
    private final Graph graph = new Graph();
    private final Map<String, List<Integer>> names = new LinkedHashMap<>();
    private final List<Integer> results = new ArrayList<>();
    private final List<String> outputNames = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private int variables;

    /** A program that knows {@code pi} and these constants. */
    public Program(Map<String, Double> constants) {
        addConstant("pi", Math.PI);
        constants.forEach(this::addConstant);
    }

    /** Names a number. A name that is given again has its latest meaning. */
    public void addConstant(String name, double value) {
        name(name, graph.constant(value));
    }

    /**
     * Names the kernel's next input column. The names x[1], x[2] and so on, in that order, make up the sample x.
     *
     * @param event whether it holds only 0 and 1
     */
    public void addVariable(String name, boolean event) {
        addVariable(name, event, List.of());
    }

    /** Names the kernel's next input column, whose values 1, 2 and so on stand for these labels if there are any. */
    public void addVariable(String name, boolean event, List<String> labels) {
        name(name, labels.isEmpty() ? graph.variable(variables++, event) : graph.category(variables++, labels));
    }

    /**
     * Names a random input as the kernel's next input column, or a derived one as its formula.
     *
     * @throws InvalidInputException if that formula is malformed
     */
    public void addInput(Input input, boolean event) {
        input.formula()
                .ifPresentOrElse(
                        formula -> name(input.name(), Parser.parse(formula, graph, names)),
                        () -> addVariable(input.name(), event, input.labels()));
    }

    /** Returns whether a name stands in a formula as a whole word. */
    public static boolean mayMention(String formula, String name) {
        return formula.contains(name)
                && Pattern.compile("(?<![\\p{L}\\p{N}_.])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_.])")
                        .matcher(formula)
                        .find();
    }

    private void name(String name, int term) {
        Matcher element = Names.ELEMENT.matcher(name);
        List<Integer> sample =
                element.matches() ? names.getOrDefault(element.group(1), new ArrayList<>()) : new ArrayList<>();
        if (element.matches() && Integer.parseInt(element.group(2)) == sample.size() + 1) {
            sample.add(term);
            names.put(element.group(1), sample);
        } else {
            names.put(name, new ArrayList<>(List.of(term)));
        }
    }

    /**
     * Adds a formula as the kernel's next output column. Later formulas may use its name.
     *
     * @throws InvalidInputException if it is malformed; it gives the column
     */
    public void addFormula(String name, String formula) {
        int term = Parser.parse(formula, graph, names, spans::add);
        name(name, term);
        results.add(term);
        outputNames.add(name);
    }

    /** Whether the formula added last can only be 0 or 1, like a comparison. */
    public boolean isEvent() {
        return graph.isEvent(results.get(results.size() - 1));
    }

    /** Whether the formula added last depends on no variable. */
    public boolean isConstant() {
        return graph.node(results.get(results.size() - 1)) instanceof Graph.Constant;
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

    /** The input columns that some formulas read, in order. */
    public List<Integer> variablesOf(List<String> formulas) {
        return graph.neededFor(parse(formulas)).stream()
                .mapToObj(graph::node)
                .filter(Graph.Variable.class::isInstance)
                .map(node -> ((Graph.Variable) node).column())
                .toList();
    }

    /** Compiles other formulas than those added, over the names given so far. */
    public Kernel compile(List<String> formulas) {
        return new Stages(graph, variables, parse(formulas)).compile();
    }

    private List<Integer> parse(List<String> formulas) {
        return formulas.stream()
                .map(formula -> Parser.parse(formula, graph, names))
                .toList();
    }

    /** Compiles the formulas added so far. */
    public Kernel compile() {
        return new Stages(graph, variables, results).compile();
    }

    Graph graph() {
        return graph;
    }

    int variables() {
        return variables;
    }

    List<Integer> results() {
        return results;
    }

    List<String> outputNames() {
        return outputNames;
    }

    /** Returns the pieces of the added formulas that may branch, inner ones first. */
    List<Span> spans() {
        return spans;
    }

    Map<String, List<Integer>> names() {
        return names;
    }
}
