package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.lib.formula.Branch.Kind;
import org.quadrat.lib.formula.Guards.Guard;

/**
 * Lists the branches of a program's outputs, and adds their probes to a graph. The list's order depends on the program
 * alone, and not on the ranges.
 */
final class BranchFinder {
    /** Of more arguments than this, as of a sample, some are expected never to be the least or the greatest. */
    private static final int MOST_ARGUMENTS = 8;

    /** A number with at most four decimals is taken to come from a discrete distribution. */
    private static final double DECIMALS = 1e4;

    private final Graph graph;
    private final Ranges ranges;
    private final List<Span> spans;
    private final Map<Integer, List<Integer>> spansOfTerm = new HashMap<>();
    private final Map<Integer, BitSet> variables = new HashMap<>();

    BranchFinder(Graph graph, Ranges ranges, List<Span> spans) {
        this.graph = graph;
        this.ranges = ranges;
        this.spans = spans;
        for (int i = 0; i < spans.size(); i++) {
            // A piece that is written twice is one branch.
            if (spansOfTerm.getOrDefault(spans.get(i).term(0), List.of()).stream()
                    .map(earlier -> spans.get(earlier).terms())
                    .noneMatch(spans.get(i).terms()::equals)) {
                for (int term : spans.get(i).terms()) {
                    spansOfTerm.computeIfAbsent(term, any -> new ArrayList<>()).add(i);
                }
            }
        }
    }

    /** Returns the branches of those outputs that are not events, since an event has an interval of its own. */
    List<Branch> find(List<String> names, List<Integer> outputs) {
        BitSet wanted = new BitSet();
        for (int term = 0; term < graph.size(); term++) {
            wanted.set(
                    term,
                    spansOfTerm.containsKey(term)
                            || graph.arguments(term).stream().anyMatch(wanted::get));
        }
        BitSet covered = new BitSet();
        List<Branch> branches = new ArrayList<>();
        for (int k = 0; k < outputs.size(); k++) {
            int output = outputs.get(k);
            if (wanted.get(output) && !graph.isEvent(output)) {
                Guards guards = new Guards(graph, output, wanted, covered::get, this::isImpossible);
                Set<Integer> reached = new TreeSet<>();
                guards.byTerm().keySet().forEach(term -> reached.addAll(spansOfTerm.getOrDefault(term, List.of())));
                for (int span : reached) {
                    branches.addAll(new Occurrence(names.get(k), spans.get(span), guards).branches());
                }
                covered.set(output);
            }
        }
        return branches;
    }

    /** One piece of a formula, as one output uses it. */
    private final class Occurrence {
        private final String output;
        private final Span span;
        private final Guards guards;

        /** The elements of the piece's sample that the output uses. */
        private final int[] elements;

        Occurrence(String output, Span span, Guards guards) {
            this.output = output;
            this.span = span;
            this.guards = guards;
            elements = IntStream.range(0, span.terms().size())
                    .filter(i -> graph.node(span.term(i)) instanceof Graph.Call
                            && guards.byTerm().containsKey(span.term(i)))
                    .toArray();
        }

        List<Branch> branches() {
            if (elements.length == 0 || !(graph.node(span.term(elements[0])) instanceof Graph.Call call)) {
                return List.of();
            }
            if (graph.isEvent(span.term(elements[0]))) {
                return List.of(branch(Kind.CONDITION, span, span::term));
            }
            List<Span> arguments = span.arguments();
            // With a single value, min and max give their argument, whose operation is not theirs.
            if (arguments.isEmpty() || arguments.get(0).terms().equals(span.terms())) {
                return List.of();
            }
            return switch (call.operation()) {
                case SIGN, FLOOR, CEIL, ROUND -> List.of(branch(Kind.STEP, span, span::term));
                case IF ->
                    spansOfTerm.containsKey(call.arguments().get(0))
                                    && graph.isEvent(call.arguments().get(0))
                            ? List.of()
                            : List.of(branch(
                                    Kind.CONDITION,
                                    arguments.get(0),
                                    i -> truth(arguments.get(0).term(i))));
                case ABS ->
                    cancels(arguments.get(0), 1) || cancels(arguments.get(0), -1)
                            ? List.of(branch(
                                    Kind.CANCELLING_SIGN,
                                    arguments.get(0),
                                    i -> graph.call(
                                            Operation.LESS, arguments.get(0).term(i), graph.constant(0))))
                            : List.of();
                case MIN, MAX ->
                    arguments.size() < 2 || arguments.size() > MOST_ARGUMENTS
                            ? List.of()
                            : IntStream.range(0, arguments.size())
                                    .mapToObj(j -> argument(call.operation(), j))
                                    .flatMap(Optional::stream)
                                    .toList();
                default -> List.of();
            };
        }

        /** A constant argument only limits the others, so no variation is hidden if it never wins. */
        private Optional<Branch> argument(Operation extreme, int index) {
            Span own = span.arguments().get(index);
            if (graph.node(own.term(elements[0])) instanceof Graph.Constant) {
                return Optional.empty();
            }
            return Optional.of(branch(cancels(own, 1) ? Kind.CANCELLING_ARGUMENT : Kind.ARGUMENT, own, i -> {
                int others = IntStream.range(0, span.arguments().size())
                        .filter(j -> j != index)
                        .map(j -> span.arguments().get(j).term(i))
                        .reduce((a, b) -> graph.call(extreme, a, b))
                        .orElseThrow();
                return extreme == Operation.MIN
                        ? graph.call(Operation.LESS, own.term(i), others)
                        : graph.call(Operation.LESS, others, own.term(i));
            }));
        }

        /** Returns whether the argument drops out where the call equals it times a sign, as in x - min(x, 5). */
        private boolean cancels(Span argument, double sign) {
            int call = span.term(elements[0]);
            Map<Integer, Double> sum = guards.sumAround(call)
                    .map(term -> LinearForm.of(graph, Map.of(term, 1.0)))
                    .orElse(Map.of());
            double weight = sign * sum.getOrDefault(call, 0.0);
            return weight != 0
                    && LinearForm.of(graph, Map.of(argument.term(elements[0]), weight)).entrySet().stream()
                            .anyMatch(part -> !(graph.node(part.getKey()) instanceof Graph.Constant)
                                    && part.getValue() + sum.getOrDefault(part.getKey(), 0.0) == 0);
        }

        private Branch branch(Kind kind, Span shown, IntUnaryOperator wayOfElement) {
            List<Integer> probes = new ArrayList<>();
            List<Integer> terms = new ArrayList<>();
            boolean guarded = false;
            for (int i : elements) {
                int way = wayOfElement.applyAsInt(i);
                if (ranges.of(way).isPoint() || !guards.canCount(span.term(i))) {
                    continue;
                }
                List<Guard> conditions = guards.byTerm().getOrDefault(span.term(i), Set.of()).stream()
                        .filter(guard -> !mayDecide(guard.condition(), way))
                        .toList();
                guarded |= !conditions.isEmpty();
                int undefined = graph.constant(Double.NaN);
                int probe = way;
                for (Guard guard :
                        Stream.concat(conditions.stream(), discreteness(way, 0)).toList()) {
                    probe = guard.holds()
                            ? graph.call(Operation.IF, guard.condition(), probe, undefined)
                            : graph.call(Operation.IF, guard.condition(), undefined, probe);
                }
                probes.add(probe);
                terms.add(span.term(i));
            }
            boolean isArgument = kind != Kind.CONDITION && kind != Kind.STEP;
            return new Branch(output, kind, shown.text(), isArgument ? span.text() : "", probes, terms, guarded);
        }
    }

    private boolean isImpossible(Guard guard) {
        Interval truth = ranges.of(truth(guard.condition()));
        return truth.isPoint() && (truth.lower() != 0) != guard.holds();
    }

    private int truth(int term) {
        return graph.call(Operation.NOT, graph.call(Operation.NOT, term));
    }

    /**
     * Returns whether a condition reads all variables of a branch, and so may leave it no choice, as in {@code if(x <
     * 0, a, if(x >= 0, b, c))}. One that the ranges decide just switches the branch on or off.
     */
    private boolean mayDecide(int condition, int way) {
        BitSet others = (BitSet) variablesOf(way).clone();
        others.andNot(variablesOf(condition));
        return others.isEmpty() && !ranges.of(truth(condition)).isPoint();
    }

    private BitSet variablesOf(int term) {
        return variables.computeIfAbsent(term, any -> {
            BitSet columns = new BitSet();
            graph.neededFor(List.of(term)).stream().forEach(part -> {
                if (graph.node(part) instanceof Graph.Variable variable) {
                    columns.set(variable.column());
                }
            });
            return columns;
        });
    }

    /**
     * Returns guards that let a branch count only for discrete values, if its other way needs one exact value. A
     * continuous variable never has that, so {@code if(x == 0, 1, sin(x)/x)} hides nothing.
     */
    private Stream<Guard> discreteness(int way, int depth) {
        if (!(graph.node(way) instanceof Graph.Call call) || depth > MOST_ARGUMENTS) {
            return Stream.empty();
        }
        List<Integer> arguments = call.arguments();
        if (Set.of(Operation.NOT, Operation.AND, Operation.OR).contains(call.operation())) {
            // A number that serves as a condition is compared with 0.
            return arguments.stream()
                    .flatMap(part -> graph.isEvent(part) ? discreteness(part, depth + 1) : discrete(part));
        }
        return needsExactValue(call) ? arguments.stream().flatMap(this::discrete) : Stream.empty();
    }

    private boolean needsExactValue(Graph.Call call) {
        List<Integer> arguments = call.arguments();
        if (call.operation().isComparison()) {
            Interval difference = ranges.difference(arguments.get(0), arguments.get(1));
            return call.operation() == Operation.EQUAL || difference.lower() == 0 || difference.upper() == 0;
        }
        Interval range = ranges.of(arguments.get(0));
        Interval inside = new Interval(Math.nextUp(range.lower()), Math.nextDown(range.upper()));
        return call.operation().arity == 1
                && Interval.of(call.operation(), List.of(inside)).isPoint();
    }

    private Stream<Guard> discrete(int term) {
        if (graph.node(term) instanceof Graph.Constant || ranges.hasFlatPart(term)) {
            return Stream.empty();
        }
        int scale = graph.constant(DECIMALS);
        int rounded = graph.call(
                Operation.DIVIDE, graph.call(Operation.ROUND, graph.call(Operation.MULTIPLY, term, scale)), scale);
        return Stream.of(new Guard(graph.call(Operation.EQUAL, rounded, term), true));
    }
}
