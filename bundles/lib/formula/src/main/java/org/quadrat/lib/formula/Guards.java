package org.quadrat.lib.formula;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the conditions under which each term counts for one output. In {@code if(a > 0, x, y)} and in {@code (a > 0) *
 * x}, the term x counts only in runs with a &gt; 0.
 */
final class Guards {
    /** Conditions beyond this many, from the outside in, are left out. */
    private static final int MOST = 8;

    /** A condition, and the truth value that it must have. */
    record Guard(int condition, boolean holds) {}

    private final Graph graph;
    private final TreeMap<Integer, Set<Guard>> guards = new TreeMap<>();
    private final Map<Integer, Integer> sums = new HashMap<>();
    private final BitSet reachable = new BitSet();

    /**
     * Walks down from an output.
     *
     * @param wanted the terms to visit
     * @param covered the terms that have been walked from already, and so need a visit only under a condition
     * @param impossible the guards that no run can meet
     */
    Guards(Graph graph, int output, BitSet wanted, IntPredicate covered, Predicate<Guard> impossible) {
        this.graph = graph;
        guards.put(output, Set.of());
        reachable.set(output);
        // A term comes after its arguments, so all its uses have been seen by the time it is reached.
        for (Integer term = output; term != null; term = guards.lowerKey(term)) {
            Set<Guard> own = guards.getOrDefault(term, Set.of());
            if (own.isEmpty() && covered.test(term)) {
                guards.remove(term);
                continue;
            }
            List<Integer> arguments = graph.arguments(term);
            for (int i = 0; i < arguments.size(); i++) {
                if (wanted.get(arguments.get(i))) {
                    Set<Guard> here = new LinkedHashSet<>(Stream.concat(own.stream(), local(term, i))
                            .limit(MOST)
                            .toList());
                    here.retainAll(guards.getOrDefault(arguments.get(i), here));
                    guards.put(arguments.get(i), here);
                    if (reachable.get(term) && local(term, i).noneMatch(impossible)) {
                        reachable.set(arguments.get(i));
                    }
                    if (graph.isCall(term, Operation.ADD) || graph.isCall(term, Operation.SUBTRACT)) {
                        sums.put(arguments.get(i), sums.getOrDefault(term, term));
                    }
                }
            }
        }
    }

    /** Returns the terms that were visited, in order, each with the conditions that hold wherever it is used. */
    Map<Integer, Set<Guard>> byTerm() {
        return guards;
    }

    /** Returns whether a term has a use that no impossible guard switches off. */
    boolean canCount(int term) {
        return reachable.get(term);
    }

    /** Returns the whole sum in which a term is added or subtracted, if there is one. */
    Optional<Integer> sumAround(int term) {
        return Optional.ofNullable(sums.get(term));
    }

    private Stream<Guard> local(int term, int argument) {
        List<Integer> arguments = graph.arguments(term);
        if (graph.isCall(term, Operation.IF) && argument > 0) {
            return Stream.of(new Guard(arguments.get(0), argument == 1));
        }
        // A product of events is a condition itself, and is watched as a whole.
        return graph.isCall(term, Operation.MULTIPLY)
                ? eventFactors(arguments.get(1 - argument), MOST)
                        .filter(factor -> !graph.isEvent(term) || graph.node(factor) instanceof Graph.Constant)
                        .map(factor -> new Guard(factor, true))
                : Stream.empty();
    }

    private Stream<Integer> eventFactors(int term, int depth) {
        if (graph.isEvent(term)) {
            return Stream.of(term);
        }
        return depth > 0 && graph.isCall(term, Operation.MULTIPLY)
                ? graph.arguments(term).stream().flatMap(factor -> eventFactors(factor, depth - 1))
                : Stream.empty();
    }
}
