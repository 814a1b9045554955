package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Terms, numbered so that each comes after its arguments. Equal terms share a number, and constants are folded. */
final class Graph {
    sealed interface Node {}

    record Constant(double value) implements Node {}

    record Variable(int column) implements Node {}

    /** Words in quotes, which have a value only beside the categorical variable that they are compared with. */
    record Text(String label) implements Node {}

    record Call(Operation operation, List<Integer> arguments) implements Node {}

    /** Has no value itself; its ranks, from the least up, are the terms that follow it. */
    record Sort(List<Integer> arguments) implements Node {}

    record Rank(int sort, int index) implements Node {}

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final BitSet events = new BitSet();
    private final Map<Integer, List<String>> labels = new HashMap<>();

    Node node(int term) {
        return nodes.get(term);
    }

    /** Returns a graph with the same terms under the same numbers, which grows independently of this one. */
    Graph copy() {
        Graph copy = new Graph();
        copy.nodes.addAll(nodes);
        copy.numbers.putAll(numbers);
        copy.events.or(events);
        copy.labels.putAll(labels);
        return copy;
    }

    boolean isCall(int term, Operation operation) {
        return node(term) instanceof Call call && call.operation() == operation;
    }

    /** The terms that one is made from. */
    List<Integer> arguments(int term) {
        Node node = node(term);
        if (node instanceof Rank rank) {
            return List.of(rank.sort());
        }
        return node instanceof Call call ? call.arguments() : node instanceof Sort sort ? sort.arguments() : List.of();
    }

    /** Some terms, and all that they are made from. */
    BitSet neededFor(List<Integer> terms) {
        BitSet needed = new BitSet();
        terms.forEach(needed::set);
        for (int term = needed.length() - 1; term >= 0; term = needed.previousSetBit(term - 1)) {
            arguments(term).forEach(needed::set);
        }
        return needed;
    }

    /** The terms of a sample's order statistics. */
    List<Integer> sort(List<Integer> sample) {
        int sort = add(new Sort(List.copyOf(sample)), false);
        return IntStream.range(0, sample.size())
                .mapToObj(index -> add(new Rank(sort, index), false))
                .toList();
    }

    int size() {
        return nodes.size();
    }

    /** Whether a term can only be 0 or 1. */
    boolean isEvent(int term) {
        return events.get(term);
    }

    int constant(double value) {
        return add(new Constant(value), value == 0 || value == 1);
    }

    int variable(int column, boolean event) {
        return add(new Variable(column), event);
    }

    /** Returns a variable whose values 1, 2 and so on stand for labels. */
    int category(int column, List<String> names) {
        int term = variable(column, false);
        labels.put(term, names);
        return term;
    }

    int text(String label) {
        return add(new Text(label), false);
    }

    /** Returns the labels of a categorical variable, and none for any other term. */
    List<String> labels(int term) {
        return labels.getOrDefault(term, List.of());
    }

    int call(Operation operation, Integer... terms) {
        List<Integer> arguments = List.of(terms);
        if (arguments.stream().allMatch(term -> node(term) instanceof Constant)) {
            return constant(operation.apply(arguments.stream()
                    .map(term -> ((Constant) node(term)).value())
                    .toList()));
        }
        if (operation == Operation.POWER
                && node(terms[1]) instanceof Constant exponent
                && Set.of(2.0, 3.0, 4.0).contains(exponent.value())) {
            int square = call(Operation.MULTIPLY, terms[0], terms[0]);
            return exponent.value() == 2
                    ? square
                    : call(Operation.MULTIPLY, square, exponent.value() == 3 ? terms[0] : square);
        }
        boolean event = switch (operation) {
            case LESS, AT_MOST, EQUAL, NOT, AND, OR -> true;
            case MULTIPLY, MIN, MAX -> isEvent(terms[0]) && isEvent(terms[1]);
            case IF -> isEvent(terms[1]) && isEvent(terms[2]);
            case SUBTRACT -> node(terms[0]).equals(new Constant(1)) && isEvent(terms[1]);
            default -> false;
        };
        return add(new Call(operation, arguments), event);
    }

    private int add(Node node, boolean event) {
        return numbers.computeIfAbsent(node, added -> {
            events.set(nodes.size(), event);
            nodes.add(added);
            return nodes.size() - 1;
        });
    }
}
