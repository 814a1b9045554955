package org.quadrat.lib.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.probability.Event;

/**
 * Brings a condition into disjunctive normal form: a list of branches, each a list of conditions that must all hold.
 */
final class EventSplitter {
    /** Past this many branches, a part of the condition is left whole. */
    private static final int MOST_PARTS = 256;

    /** Combinations multiply the branches without adding ways to fail, so far fewer of those are made. */
    private static final int MOST_COMBINATIONS = 24;

    private static final List<List<Literal>> ALWAYS = List.of(List.of());

    /** The statement that a term is negative, or that it is not, with the words in which the user made it. */
    private record Literal(int term, boolean negative, String label) {}

    private final Program program;
    private final Graph graph;
    private final List<Kinks> finders;
    private final Map<Integer, String> texts = new HashMap<>();
    private final Set<Integer> flags = new TreeSet<>();
    private final Map<List<Object>, List<List<Literal>>> known = new HashMap<>();

    EventSplitter(Program program) {
        this.program = program;
        graph = program.graph();
        finders = List.of(new Kinks(graph, true), new Kinks(graph, false));
        program.names()
                .forEach((name, terms) -> IntStream.range(0, terms.size())
                        .forEach(i -> texts.putIfAbsent(
                                terms.get(i), terms.size() == 1 ? name : name + "[" + (i + 1) + "]")));
        texts.values().remove("");
        program.spans().stream()
                .flatMap(span -> Stream.concat(Stream.of(span), span.arguments().stream()))
                .filter(span -> span.terms().size() == 1)
                .forEach(span -> texts.putIfAbsent(span.term(0), span.text()));
    }

    EventFormula split(int condition) {
        List<List<Literal>> branches = truth(condition, true, true);
        if (branches.isEmpty() || branches.contains(List.of())) {
            throw new InvalidInputException("it is " + (branches.isEmpty() ? "never" : "always")
                    + " true, whatever the inputs are; compare an output or an input with a limit, as in g < 0");
        }
        List<Integer> terms = branches.stream()
                .flatMap(List::stream)
                .map(Literal::term)
                .distinct()
                .toList();
        return new EventFormula(
                new Event(
                        terms.size(),
                        branches.stream()
                                .map(branch -> new Event.Branch(branch.stream()
                                        .map(literal ->
                                                new Event.Condition(terms.indexOf(literal.term()), literal.negative()))
                                        .distinct()
                                        .toList()))
                                .toList()),
                new Stages(graph, program.variables(), terms).compile(),
                branches.stream()
                        .map(branch -> branch.stream()
                                .map(Literal::label)
                                .filter(label -> !label.isEmpty())
                                .distinct()
                                .collect(Collectors.joining(" and ")))
                        .toList(),
                List.copyOf(flags));
    }

    /**
     * Returns the branches in which a term is true, or else false.
     *
     * @param isEvent whether the user has given the term as an event, and not as the condition of an {@code if}
     */
    private List<List<Literal>> truth(int term, boolean wanted, boolean isEvent) {
        List<Object> key = List.of(term, wanted);
        List<List<Literal>> branches = known.get(key);
        if (branches == null) {
            branches = analyse(term, wanted, isEvent);
            known.put(key, branches);
        }
        return branches;
    }

    private List<List<Literal>> analyse(int term, boolean wanted, boolean isEvent) {
        String text = texts.getOrDefault(term, "");
        String label = wanted || text.isEmpty() ? text : "not (" + text + ")";
        if (graph.node(term) instanceof Graph.Constant constant) {
            return (constant.value() != 0) == wanted ? ALWAYS : List.of();
        }
        if (graph.node(term) instanceof Graph.Call call) {
            int a = call.arguments().get(0);
            int b = call.arguments().get(call.arguments().size() - 1);
            Operation operation = call.operation();
            if (operation.isComparison()) {
                return comparison(operation, a, b, wanted, label);
            }
            if (operation == Operation.NOT) {
                return truth(a, !wanted, isEvent);
            }
            boolean ofEvents = graph.isEvent(term);
            boolean isAnd = operation == Operation.AND
                    || (ofEvents && (operation == Operation.MIN || operation == Operation.MULTIPLY));
            if (isAnd || operation == Operation.OR || (ofEvents && operation == Operation.MAX)) {
                return join(isAnd == wanted, truth(a, wanted, isEvent), truth(b, wanted, isEvent));
            }
        }
        if (isEvent && !graph.isEvent(term)) {
            if (!(graph.node(term) instanceof Graph.Variable variable)) {
                throw new InvalidInputException((text.isEmpty() ? "it" : text)
                        + " is a number, and not true or false; compare it with a limit, as in "
                        + (text.isEmpty() ? "g" : text) + " < 0");
            }
            flags.add(variable.column());
        }
        return isEvent || graph.isEvent(term)
                ? sign(graph.call(Operation.SUBTRACT, graph.constant(0.5), term), wanted, label)
                : comparison(Operation.EQUAL, term, graph.constant(0), !wanted, label);
    }

    private List<List<Literal>> comparison(Operation operation, int a, int b, boolean wanted, String label) {
        Supplier<List<List<Literal>>> atMost = () -> sign(graph.call(Operation.SUBTRACT, b, a), !wanted, label);
        int difference = graph.call(Operation.SUBTRACT, a, b);
        return switch (operation) {
            case LESS -> sign(difference, wanted, label);
            case AT_MOST -> atMost.get();
            default -> join(wanted, atMost.get(), sign(difference, !wanted, label));
        };
    }

    /** Returns the branches in which a term is negative, or else in which it is not. */
    private List<List<Literal>> sign(int term, boolean negative, String label) {
        for (Kinks finder : finders) {
            Expansion expansion = new Expansion(finder, negative, label);
            List<List<Literal>> branches = expansion.of(term, label);
            if (!expansion.isTooLarge) {
                return branches;
            }
        }
        return List.of(List.of(new Literal(term, negative, label)));
    }

    /** An attempt to take all kinks out of one comparison. */
    private final class Expansion {
        private final Kinks finder;
        private final boolean negative;
        private final String comparison;
        private final Set<Integer> origins = new HashSet<>();
        private int splits;
        boolean isTooLarge;

        Expansion(Kinks finder, boolean negative, String comparison) {
            this.finder = finder;
            this.negative = negative;
            this.comparison = comparison;
        }

        List<List<Literal>> of(int term, String label) {
            if (graph.node(term) instanceof Graph.Constant constant) {
                return (negative ? constant.value() < 0 : constant.value() >= 0) ? ALWAYS : List.of();
            }
            Optional<Kinks.Kink> found = isTooLarge ? Optional.empty() : finder.of(term);
            if (found.isEmpty()) {
                return List.of(List.of(new Literal(term, negative, label)));
            }
            Kinks.Kink kink = found.get();
            origins.add(kink.origin());
            isTooLarge |= ++splits > Math.min(MOST_PARTS, origins.size() + MOST_COMBINATIONS / 2);
            if (kink.operation() == Operation.IF) {
                return join(
                        false,
                        join(true, truth(kink.origin(), true, false), of(kink.first(), label)),
                        join(true, truth(kink.origin(), false, false), of(kink.second(), label)));
            }
            boolean both = (kink.operation() == Operation.MAX) == negative;
            IntFunction<String> through =
                    source -> both || !texts.containsKey(source) ? label : comparison + " through " + texts.get(source);
            return join(
                    both,
                    of(kink.first(), through.apply(kink.firstSource())),
                    of(kink.second(), through.apply(kink.secondSource())));
        }
    }

    /** Returns the branches in which both of two events occur, or else either. */
    private List<List<Literal>> join(boolean both, List<List<Literal>> first, List<List<Literal>> second) {
        if (!both) {
            List<List<Literal>> all =
                    Stream.concat(first.stream(), second.stream()).distinct().toList();
            return all.contains(List.of()) ? ALWAYS : all.size() > MOST_PARTS ? merged(all) : all;
        }
        if (Math.min(first.size(), second.size()) > 1 && first.size() * second.size() > MOST_COMBINATIONS) {
            return first.size() > second.size() ? join(true, merged(first), second) : join(true, first, merged(second));
        }
        return first.stream()
                .flatMap(a -> second.stream()
                        .map(b ->
                                Stream.concat(a.stream(), b.stream()).distinct().toList()))
                .filter(EventSplitter::isConsistent)
                .distinct()
                .toList();
    }

    private static boolean isConsistent(List<Literal> branch) {
        Map<Integer, Boolean> signs = new HashMap<>();
        return branch.stream()
                .allMatch(literal ->
                        signs.computeIfAbsent(literal.term(), any -> literal.negative()) == literal.negative());
    }

    /** Makes one margin of many branches: the least, over the branches, of their conditions' greatest shortfall. */
    private List<List<Literal>> merged(List<List<Literal>> branches) {
        Terms terms = new Terms(graph);
        int margin = terms.fold(
                Operation.MIN,
                branches.stream()
                        .map(branch -> terms.fold(
                                Operation.MAX,
                                branch.stream().map(this::shortfall).toList()))
                        .toList());
        return List.of(List.of(new Literal(margin, true, "")));
    }

    private int shortfall(Literal literal) {
        return literal.negative()
                ? literal.term()
                : graph.call(Operation.SUBTRACT, graph.constant(-Double.MIN_VALUE), literal.term());
    }
}
