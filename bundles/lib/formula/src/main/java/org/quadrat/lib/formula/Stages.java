package org.quadrat.lib.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts a graph into loops that are short enough for the JIT compiler, and gives a scratch column to each term that a
 * later loop needs. Columns are numbered inputs first, then outputs, then scratch.
 */
final class Stages {
    /** HotSpot compiles no method over 8,000 bytes, and stops inlining long before. */
    private static final int TERMS_PER_STAGE = 48;

    /** A term to compute or copy, and the column that receives it, if any. */
    record Step(int term, OptionalInt column) {}

    private Stages() {}

    static Kernel compile(Graph graph, int inputs, List<Integer> results) {
        List<Step> steps = steps(graph, inputs, results);
        int[] lastStage = new int[graph.size()];
        for (int i = 0; i < steps.size(); i++) {
            for (int term : reads(graph, steps.get(i))) {
                lastStage[term] = i / TERMS_PER_STAGE;
            }
        }
        Map<Integer, Integer> scratch = new HashMap<>();
        Deque<Integer> free = new ArrayDeque<>();
        int width = inputs + results.size();
        List<Stage> stages = new ArrayList<>();
        for (int from = 0; from < steps.size(); from += TERMS_PER_STAGE) {
            int stage = stages.size();
            List<Step> own = new ArrayList<>(steps.subList(from, Math.min(steps.size(), from + TERMS_PER_STAGE)));
            for (Step step : List.copyOf(own)) {
                if (step.column().isEmpty() && lastStage[step.term()] > stage) {
                    int column = free.isEmpty() ? width++ : free.pop();
                    scratch.put(step.term(), column);
                    own.add(new Step(step.term(), OptionalInt.of(column)));
                }
            }
            stages.add(StageWriter.write(graph, own, scratch));
            own.stream()
                    .flatMap(step -> reads(graph, step).stream())
                    .filter(term -> lastStage[term] == stage)
                    .map(scratch::remove)
                    .filter(Objects::nonNull)
                    .forEach(free::push);
        }
        return kernel(stages, inputs, results.size(), width);
    }

    /** The calls that the results need, in order, each result being stored as soon as it is there. */
    private static List<Step> steps(Graph graph, int inputs, List<Integer> results) {
        Map<Integer, List<Integer>> outputs =
                IntStream.range(0, results.size()).boxed().collect(Collectors.groupingBy(results::get));
        BitSet needed = new BitSet();
        results.forEach(needed::set);
        for (int term = needed.length() - 1; term >= 0; term = needed.previousSetBit(term - 1)) {
            if (graph.node(term) instanceof Graph.Call call) {
                call.arguments().forEach(needed::set);
            }
        }
        List<Step> steps = new ArrayList<>();
        needed.stream().forEach(term -> {
            if (graph.node(term) instanceof Graph.Call) {
                steps.add(new Step(term, OptionalInt.empty()));
            }
            outputs.getOrDefault(term, List.of())
                    .forEach(output -> steps.add(new Step(term, OptionalInt.of(inputs + output))));
        });
        return steps;
    }

    private static List<Integer> reads(Graph graph, Step step) {
        return step.column().isPresent() ? List.of(step.term()) : ((Graph.Call) graph.node(step.term())).arguments();
    }

    private static Kernel kernel(List<Stage> stages, int inputCount, int outputCount, int width) {
        return (inputs, outputs, rows) -> {
            double[][] columns = Arrays.copyOf(inputs, width);
            System.arraycopy(outputs, 0, columns, inputCount, outputCount);
            for (int j = inputCount + outputCount; j < width; j++) {
                columns[j] = new double[rows];
            }
            for (Stage stage : stages) {
                stage.run(columns, rows);
            }
        };
    }
}
