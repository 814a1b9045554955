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
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a graph into loops that are short enough for the JIT compiler, and gives a scratch column to each term that a
 * later loop needs. A sort is a loop of its own. Columns are numbered inputs first, then outputs, then scratch.
 */
final class Stages {
    /** HotSpot compiles no method over 8,000 bytes, and stops inlining long before. */
    private static final int TERMS_PER_STAGE = 48;

    /** A term to compute or copy, and the column that receives it, if any. */
    record Step(int term, OptionalInt column) {}

    private final Graph graph;
    private final int inputs;
    private final List<Integer> results;
    private final BitSet needed;
    private final Map<Integer, Integer> scratch = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private int width;

    Stages(Graph graph, int inputs, List<Integer> results) {
        this.graph = graph;
        this.inputs = inputs;
        this.results = List.copyOf(results);
        width = inputs + results.size();
        needed = graph.neededFor(results);
    }

    Kernel compile() {
        List<List<Step>> plans = plans();
        int[] lastStage = new int[graph.size()];
        for (int stage = 0; stage < plans.size(); stage++) {
            for (int term : reads(plans.get(stage))) {
                lastStage[term] = stage;
            }
        }
        List<Stage> stages = new ArrayList<>();
        for (List<Step> plan : plans) {
            int stage = stages.size();
            stages.add(isSort(plan.get(0)) ? sort(plan.get(0).term()) : loop(plan, term -> lastStage[term] > stage));
            reads(plan).stream()
                    .filter(term -> lastStage[term] == stage)
                    .map(scratch::remove)
                    .filter(Objects::nonNull)
                    .forEach(free::push);
        }
        return kernel(stages, inputs, results.size(), width);
    }

    /** The steps that the results need, by stage, each result being stored as soon as it is there. */
    private List<List<Step>> plans() {
        Map<Integer, List<Integer>> outputs =
                IntStream.range(0, results.size()).boxed().collect(Collectors.groupingBy(results::get));
        List<List<Step>> plans = new ArrayList<>();
        Consumer<Step> add = step -> {
            List<Step> last = plans.isEmpty() ? List.of() : plans.get(plans.size() - 1);
            if (last.isEmpty() || last.size() == TERMS_PER_STAGE || isSort(step) || isSort(last.get(0))) {
                plans.add(new ArrayList<>());
            }
            plans.get(plans.size() - 1).add(step);
        };
        needed.stream().forEach(term -> {
            if (graph.node(term) instanceof Graph.Call || graph.node(term) instanceof Graph.Sort) {
                add.accept(new Step(term, OptionalInt.empty()));
            }
            outputs.getOrDefault(term, List.of())
                    .forEach(output -> add.accept(new Step(term, OptionalInt.of(inputs + output))));
        });
        return plans;
    }

    private boolean isSort(Step step) {
        return graph.node(step.term()) instanceof Graph.Sort;
    }

    private List<Integer> reads(List<Step> plan) {
        return plan.stream()
                .flatMap(step ->
                        step.column().isPresent() ? Stream.of(step.term()) : graph.arguments(step.term()).stream())
                .toList();
    }

    private int allocate(int term) {
        int column = free.isEmpty() ? width++ : free.pop();
        scratch.put(term, column);
        return column;
    }

    private Stage loop(List<Step> plan, IntPredicate neededLater) {
        List<Step> steps = new ArrayList<>(plan);
        plan.stream()
                .filter(step -> step.column().isEmpty() && neededLater.test(step.term()))
                .forEach(step -> steps.add(new Step(step.term(), OptionalInt.of(allocate(step.term())))));
        return StageWriter.write(graph, steps, scratch);
    }

    /** The ranks of a sort follow it in the graph. If any value is undefined, they all are. */
    private Stage sort(int term) {
        List<Graph.Node> nodes = graph.arguments(term).stream().map(graph::node).toList();
        double[] constants = nodes.stream()
                .mapToDouble(node -> node instanceof Graph.Constant constant ? constant.value() : 0)
                .toArray();
        int[] from = IntStream.range(0, nodes.size())
                .map(i -> nodes.get(i) instanceof Graph.Variable variable
                        ? variable.column()
                        : scratch.getOrDefault(graph.arguments(term).get(i), -1))
                .toArray();
        int[] to = IntStream.range(0, from.length)
                .map(rank -> needed.get(term + 1 + rank) ? allocate(term + 1 + rank) : -1)
                .toArray();
        return (columns, rows) -> {
            double[] sample = new double[from.length];
            for (int row = 0; row < rows; row++) {
                for (int i = 0; i < from.length; i++) {
                    sample[i] = from[i] < 0 ? constants[i] : columns[from[i]][row];
                }
                Arrays.sort(sample);
                for (int i = 0; i < to.length; i++) {
                    if (to[i] >= 0) {
                        columns[to[i]][row] = Double.isNaN(sample[to.length - 1]) ? Double.NaN : sample[i];
                    }
                }
            }
        };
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
