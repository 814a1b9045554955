package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.quadrat.api.InvalidInputException;

/**
 * What a formula's part stands for: one term, or a sample of them. A single term goes with each element of a sample.
 */
final class Terms {
    /** The functions of a whole sample. Several arguments count as one sample. */
    static final Set<String> SUMMARIES = Set.of("sum", "prod", "mean", "var", "sd", "median", "sort", "count");

    private final Graph graph;

    Terms(Graph graph) {
        this.graph = graph;
    }

    /** An operation on each element. */
    List<Integer> each(Operation operation, List<List<Integer>> arguments) {
        int size = arguments.stream().mapToInt(List::size).max().orElseThrow();
        for (List<Integer> argument : arguments) {
            if (argument.size() != 1 && argument.size() != size) {
                throw new InvalidInputException("samples of " + argument.size() + " and " + size
                        + " values cannot be combined element by element");
            }
        }
        List<Integer> terms = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            int element = i;
            terms.add(graph.call(
                    operation,
                    arguments.stream()
                            .map(argument -> argument.get(element % argument.size()))
                            .toArray(Integer[]::new)));
        }
        return terms;
    }

    int fold(Operation operation, List<Integer> sample) {
        return sample.stream().reduce((a, b) -> graph.call(operation, a, b)).orElseThrow();
    }

    /** One of the {@link #SUMMARIES}. */
    List<Integer> summary(String name, List<Integer> sample) {
        int n = sample.size();
        return switch (name) {
            case "sum" -> List.of(fold(Operation.ADD, sample));
            case "prod" -> List.of(fold(Operation.MULTIPLY, sample));
            case "mean" -> List.of(mean(sample));
            case "var" -> List.of(variance(sample));
            case "sd" -> List.of(graph.call(Operation.SQRT, variance(sample)));
            case "median" -> List.of(mean(graph.sort(sample).subList((n - 1) / 2, n / 2 + 1)));
            case "sort" -> graph.sort(sample);
            default -> List.of(graph.constant(n));
        };
    }

    private int mean(List<Integer> sample) {
        return graph.call(Operation.DIVIDE, fold(Operation.ADD, sample), graph.constant(sample.size()));
    }

    private int variance(List<Integer> sample) {
        if (sample.size() < 2) {
            throw new InvalidInputException("a variance needs a sample of two or more values; declare one with count");
        }
        List<Integer> deviations = each(Operation.SUBTRACT, List.of(sample, List.of(mean(sample))));
        return graph.call(
                Operation.DIVIDE,
                fold(Operation.ADD, each(Operation.MULTIPLY, List.of(deviations, deviations))),
                graph.constant(sample.size() - 1.0));
    }
}
