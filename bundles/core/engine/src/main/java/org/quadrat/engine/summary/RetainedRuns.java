package org.quadrat.engine.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Effect;
import org.quadrat.api.study.Excerpt;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.VectorInputs;
import org.quadrat.lib.statistics.MainEffect;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.lib.strata.Balance;

/** A result's excerpt. It works out the effects when they are first asked for. */
public final class RetainedRuns implements Excerpt {

    /**
     * With many inputs and outputs, fewer runs are kept, so that the values and the work on their pairs stay below
     * these.
     */
    private static final int VALUES = 1 << 21;

    private static final long PAIR_STEPS = 1 << 26;
    private static final int MOST_PAIRS = 100_000;
    private static final int FEWEST_RUNS = 8;

    private final List<String> inputs;
    private final List<String> outputs;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final double[] weights;
    private final List<double[]> means;
    private final Map<String, Spec> distributions = new HashMap<>();
    private final List<Map<String, Effect>> effects = new ArrayList<>();
    private final Map<String, int[]> symbols = new ConcurrentHashMap<>();

    /** What keeps the outputs for one. */
    static RunBuffer head(long n, int inputs, int outputs) {
        long most = Math.min(
                Subsample.MOST_RUNS,
                Math.min(VALUES / (inputs + outputs), PAIR_STEPS / Math.min(MOST_PAIRS, (long) inputs * outputs)));
        return new RunBuffer(outputs, Subsample.of(n, (int) Math.max(1, most)));
    }

    /** How many replicates' means are kept for each output. */
    static int replicates(int outputs) {
        return Math.max(1, Math.min(Subsample.MOST_RUNS, VALUES / outputs));
    }

    public RetainedRuns(Problem problem, DesignMatrix points, RunSummary harvest) {
        inputs = points.inputs().names();
        outputs = problem.response().names();
        RunBuffer head = harvest.excerpt();
        means = IntStream.range(0, outputs.size())
                .mapToObj(k -> harvest.tally().output(k).firstMeans())
                .toList();
        VectorInputs.expand(problem.declared(), problem.study().constants())
                .forEach(input -> distributions.put(input.name(), input.distribution()));
        double[] all = new double[head.runs()];
        double[][] values = points.gather(
                head.picks(), IntStream.range(0, inputs.size()).boxed().toList(), all);
        weights = head.sound(all);
        IntStream.range(0, inputs.size()).forEach(j -> columns.put(inputs.get(j), head.sound(values[j])));
        IntStream.range(0, outputs.size()).forEach(k -> columns.put(outputs.get(k), head.output(k)));
    }

    private boolean hasTooManyPairs() {
        return (long) inputs.size() * outputs.size() > MOST_PAIRS;
    }

    public boolean showsEffects() {
        return runs() >= FEWEST_RUNS && !hasTooManyPairs();
    }

    /** An input's {@link Balance#symbols}, which take a sort. */
    public int[] symbols(String input) {
        return symbols.computeIfAbsent(input, name -> Balance.symbols(values(name)));
    }

    public List<Note> notes() {
        return hasTooManyPairs()
                ? List.of(Note.info(
                        "The inputs' effects are left out: inputs times outputs are more than " + MOST_PAIRS + "."))
                : List.of();
    }

    @Override
    public int runs() {
        return weights.length;
    }

    @Override
    public List<String> inputs() {
        return inputs;
    }

    @Override
    public double[] values(String name) {
        return Optional.ofNullable(columns.get(name))
                .orElseThrow(
                        () -> new InvalidInputException(Wording.unknown("input or output", name, columns.keySet())))
                .clone();
    }

    @Override
    public double[] weights() {
        return weights.clone();
    }

    @Override
    public Optional<Spec> distribution(String input) {
        return Optional.ofNullable(distributions.get(input));
    }

    @Override
    public double[] replicateMeans(String output) {
        return means.get(place(output)).clone();
    }

    private int place(String output) {
        int place = outputs.indexOf(output);
        if (place < 0) {
            throw new InvalidInputException(Wording.unknown("output", output, outputs));
        }
        return place;
    }

    @Override
    public synchronized Map<String, Effect> effects(String output) {
        if (effects.isEmpty()) {
            outputs.forEach(name -> effects.add(new LinkedHashMap<>()));
            if (showsEffects()) {
                findEffects();
            }
        }
        return Collections.unmodifiableMap(effects.get(place(output)));
    }

    private void findEffects() {
        List<double[]> ranks = outputs.stream()
                .map(output -> Ranks.scores(values(output), weights))
                .toList();
        List<double[]> standardised = outputs.stream()
                .map(output -> MainEffect.standardised(values(output), weights))
                .toList();
        for (String input : inputs) {
            double[] column = values(input);
            double[] middles = Ranks.middles(symbols(input), weights);
            double[] scores = Ranks.scoresOf(middles, weights);
            MainEffect main = new MainEffect(column, middles, weights);
            for (int k = 0; k < outputs.size(); k++) {
                Effect effect = new Effect(
                        Math.max(-1, Math.min(1, Ranks.product(scores, ranks.get(k)))),
                        main.share(standardised.get(k)));
                if (Double.isFinite(effect.rankCorrelation() + effect.mainEffect())) {
                    effects.get(k).put(input, effect);
                }
            }
        }
    }
}
