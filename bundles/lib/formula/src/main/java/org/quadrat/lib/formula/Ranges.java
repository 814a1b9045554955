package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out what values each term of a graph can have, from the bounds of the variables. */
final class Ranges {
    /** The operations that can give one value with positive probability from continuous arguments. */
    private static final Set<Operation> FLAT = EnumSet.of(
            Operation.IF,
            Operation.MIN,
            Operation.MAX,
            Operation.SIGN,
            Operation.FLOOR,
            Operation.CEIL,
            Operation.ROUND);

    private final Graph graph;
    private final double[] lower;
    private final double[] upper;
    private final List<Interval> intervals = new ArrayList<>();
    private final BitSet flat = new BitSet();

    Ranges(Graph graph, double[] lower, double[] upper) {
        this.graph = graph;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns an interval that holds every value of a term. */
    Interval of(int term) {
        extendTo(term);
        return intervals.get(term);
    }

    /** Returns whether a term may repeat a value even if all variables are continuous, as {@code max(0, x)} does. */
    boolean hasFlatPart(int term) {
        extendTo(term);
        return flat.get(term);
    }

    /** Returns the range of a - b, in which what the two have in common cancels. */
    Interval difference(int a, int b) {
        if (a == b) {
            return Interval.point(0);
        }
        return LinearForm.of(graph, Map.of(a, 1.0, b, -1.0)).entrySet().stream()
                .map(part -> of(part.getKey()).times(Interval.point(part.getValue())))
                .reduce(Interval.point(0), Interval::plus)
                .intersection(Interval.of(Operation.SUBTRACT, List.of(of(a), of(b))));
    }

    private void extendTo(int last) {
        for (int term = intervals.size(); term <= last; term++) {
            Interval interval = compute(term);
            intervals.add(graph.isEvent(term) ? interval.intersection(Interval.ZERO_TO_ONE) : interval);
            flat.set(
                    term,
                    (graph.node(term) instanceof Graph.Call call
                                    && (FLAT.contains(call.operation()) || graph.isEvent(term)))
                            || graph.arguments(term).stream().anyMatch(flat::get));
        }
    }

    private Interval compute(int term) {
        Graph.Node node = graph.node(term);
        if (node instanceof Graph.Constant constant) {
            return Interval.point(constant.value());
        }
        if (node instanceof Graph.Variable variable) {
            return new Interval(lower[variable.column()], upper[variable.column()]);
        }
        List<Integer> terms = graph.arguments(term);
        List<Interval> arguments = terms.stream().map(intervals::get).toList();
        if (!(node instanceof Graph.Call call)) {
            return arguments.stream().reduce(Interval::hull).orElse(Interval.ALL);
        }
        if (call.operation().isComparison()) {
            return Interval.of(call.operation(), List.of(difference(terms.get(0), terms.get(1)), Interval.point(0)));
        }
        boolean square = call.operation() == Operation.MULTIPLY && terms.get(0).equals(terms.get(1));
        return Interval.of(
                call.operation(), square ? arguments.stream().map(Interval::abs).toList() : arguments);
    }
}
