package org.quadrat.lib.formula;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes sums, differences and constant multiples as one weighted sum of other terms, so that equal ones cancel. */
final class LinearForm {
    /** A longer sum keeps some of its parts whole, which only hides a cancellation. */
    private static final int MOST_STEPS = 64;

    private LinearForm() {}

    /** Returns each term's coefficient in the expansion of a weighted sum. None is 0. */
    static Map<Integer, Double> of(Graph graph, Map<Integer, Double> sum) {
        TreeMap<Integer, Double> pending = new TreeMap<>(sum);
        Map<Integer, Double> form = new TreeMap<>();
        // A term comes after its arguments, so the last one has its whole coefficient.
        for (int step = 0; !pending.isEmpty(); step++) {
            Map.Entry<Integer, Double> last = pending.pollLastEntry();
            double weight = last.getValue();
            List<Map.Entry<Integer, Double>> parts = step < MOST_STEPS ? parts(graph, last.getKey()) : List.of();
            if (parts.isEmpty() && weight != 0) {
                form.put(last.getKey(), weight);
            }
            parts.forEach(part -> pending.merge(part.getKey(), weight * part.getValue(), Double::sum));
        }
        return form;
    }

    private static List<Map.Entry<Integer, Double>> parts(Graph graph, int term) {
        if (!(graph.node(term) instanceof Graph.Call call)) {
            return List.of();
        }
        int a = call.arguments().get(0);
        int b = call.arguments().get(call.arguments().size() - 1);
        return switch (call.operation()) {
            case ADD -> List.of(Map.entry(a, 1.0), Map.entry(b, 1.0));
            case SUBTRACT -> List.of(Map.entry(a, 1.0), Map.entry(b, -1.0));
            case NEGATE -> List.of(Map.entry(a, -1.0));
            case MULTIPLY ->
                graph.node(a) instanceof Graph.Constant left
                        ? List.of(Map.entry(b, left.value()))
                        : graph.node(b) instanceof Graph.Constant right
                                ? List.of(Map.entry(a, right.value()))
                                : List.of();
            case DIVIDE ->
                graph.node(b) instanceof Graph.Constant divisor
                        ? List.of(Map.entry(a, 1 / divisor.value()))
                        : List.of();
            default -> List.of();
        };
    }
}
