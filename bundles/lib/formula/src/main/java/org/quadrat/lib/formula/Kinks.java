package org.quadrat.lib.formula;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Finds a {@code min}, {@code max}, {@code abs} or {@code if} in a term, and rewrites the term once for each of its two
 * sides. For example, 3 &minus; |x| is the smaller of 3 &minus; x and 3 + x. That holds only through operations that
 * keep or reverse the order of numbers. An {@code if} can be taken out of any operation, and so can a comparison that
 * is used as a number.
 */
final class Kinks {
    /** A longer chain of operations is not searched, which keeps the recursion shallow. */
    private static final int DEEPEST = 400;

    private static final Set<Operation> INCREASING =
            Set.of(Operation.EXP, Operation.TANH, Operation.ATAN, Operation.CBRT);

    /**
     * A term as a choice between two others.
     *
     * @param operation MIN, MAX or IF
     * @param origin the term that decides an IF, and otherwise the kink itself as the user wrote it
     * @param firstSource the argument, as the user wrote it, that has led to the first term
     */
    record Kink(Operation operation, int origin, int first, int second, int firstSource, int secondSource) {
        Kink within(IntUnaryOperator outer, boolean increasing) {
            Operation opposite = operation == Operation.MIN ? Operation.MAX : Operation.MIN;
            return new Kink(
                    increasing || operation == Operation.IF ? operation : opposite,
                    origin,
                    outer.applyAsInt(first),
                    outer.applyAsInt(second),
                    firstSource,
                    secondSource);
        }
    }

    private final Graph graph;
    private final boolean everyChoice;
    private final BitSet smooth = new BitSet();
    private final BitSet withoutChoice = new BitSet();

    /** Creates a finder; {@code everyChoice} says to look for an {@code if} in all operations. */
    Kinks(Graph graph, boolean everyChoice) {
        this.graph = graph;
        this.everyChoice = everyChoice;
    }

    /** Returns the term's outermost kink, if it has one that can be taken out. */
    Optional<Kink> of(int term) {
        return find(term, 0).or(() -> everyChoice ? choice(term, 0) : Optional.empty());
    }

    private Optional<Kink> find(int term, int depth) {
        if (smooth.get(term) || depth > DEEPEST || !(graph.node(term) instanceof Graph.Call call)) {
            return Optional.empty();
        }
        Optional<Kink> kink = inCall(term, call, depth + 1);
        smooth.set(term, kink.isEmpty());
        return kink;
    }

    private Optional<Kink> inCall(int term, Graph.Call call, int depth) {
        Operation operation = call.operation();
        int a = call.arguments().get(0);
        int b = call.arguments().get(call.arguments().size() - 1);
        Function<Boolean, Optional<Kink>> inFirst = increasing -> find(a, depth)
                .map(kink -> kink.within(
                        side -> operation.arity == 1 ? graph.call(operation, side) : graph.call(operation, side, b),
                        increasing));
        Function<Boolean, Optional<Kink>> inSecond = increasing ->
                find(b, depth).map(kink -> kink.within(side -> graph.call(operation, a, side), increasing));
        return switch (operation) {
            case MIN, MAX -> Optional.of(new Kink(operation, term, a, b, a, b));
            case ABS -> Optional.of(new Kink(Operation.MAX, term, a, graph.call(Operation.NEGATE, a), term, term));
            case IF ->
                Optional.of(new Kink(
                        operation,
                        a,
                        call.arguments().get(1),
                        b,
                        call.arguments().get(1),
                        b));
            case ADD, SUBTRACT -> inFirst.apply(true).or(() -> inSecond.apply(operation == Operation.ADD));
            case NEGATE -> inFirst.apply(false);
            case MULTIPLY ->
                isPositive(b).flatMap(inFirst).or(() -> isPositive(a).flatMap(inSecond));
            case DIVIDE -> isPositive(b).flatMap(inFirst);
            default -> INCREASING.contains(operation) ? inFirst.apply(true) : Optional.empty();
        };
    }

    /** Returns whether a constant is positive, and nothing for a term whose sign is not known. */
    private Optional<Boolean> isPositive(int term) {
        return graph.node(term) instanceof Graph.Constant constant && constant.value() != 0
                ? Optional.of(constant.value() > 0)
                : Optional.empty();
    }

    private Optional<Kink> choice(int term, int depth) {
        if (withoutChoice.get(term) || depth > DEEPEST || !(graph.node(term) instanceof Graph.Call call)) {
            return Optional.empty();
        }
        if (call.operation() == Operation.IF) {
            return inCall(term, call, depth);
        }
        if (call.operation().isComparison()) {
            return Optional.of(new Kink(Operation.IF, term, graph.constant(1), graph.constant(0), term, term));
        }
        for (int argument : call.arguments()) {
            Optional<Kink> inner = choice(argument, depth + 1);
            if (inner.isPresent()) {
                return inner.map(kink -> kink.within(
                        side -> graph.call(
                                call.operation(),
                                call.arguments().stream()
                                        .map(each -> each == argument ? side : each)
                                        .toArray(Integer[]::new)),
                        true));
            }
        }
        withoutChoice.set(term);
        return Optional.empty();
    }
}
