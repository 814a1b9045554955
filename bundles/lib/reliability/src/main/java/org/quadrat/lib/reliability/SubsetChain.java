package org.quadrat.lib.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.probability.LimitState;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.strata.Shuffle;

/**
 * One pass of subset simulation (Au and Beck 2001). It keeps a population of runs. At each level, the tenth of them
 * that are nearest to failure start Markov chains, which make a new population below that level. The probability is the
 * product of the shares that were kept. The chains use conditional sampling with an adapted step (Papaioannou, Betz,
 * Zwirglmaier and Straub 2015).
 */
public final class SubsetChain {
    private static final double KEPT = 0.1;
    private static final double BEST_ACCEPTANCE = 0.44;

    /** Levels below this probability are not visited. */
    private static final double SMALLEST = 1e-20;

    private final LimitState state;
    private final RandomKey key;
    private final Shortfall shortfall;
    private final List<Run> visited = new ArrayList<>();
    private List<Member> population;
    private double probability = 1;
    private double relativeVariance;
    private double step = 0.6;
    private long runs;
    private int levels;

    /**
     * One state of a chain.
     *
     * @param ancestor the place of the independent run from which it descends
     * @param chain the place of its chain in this population
     */
    private record Member(Run run, double shortfall, int ancestor, int chain) {}

    /** Makes a first population of independent runs, and goes down level by level while the budget lasts. */
    public SubsetChain(LimitState state, int size, long budget, RandomKey key) {
        this.state = state;
        this.key = key;
        List<Run> first =
                evaluate(IntStream.range(0, size).mapToObj(this::noise).toArray(double[][]::new));
        shortfall = new Shortfall(state.event(), first);
        population = IntStream.range(0, size)
                .mapToObj(
                        i -> new Member(first.get(i), shortfall.of(first.get(i).margins()), i, i))
                .toList();
        while (failures().size() < KEPT * size && probability > SMALLEST) {
            double level = nextLevel();
            List<Member> seeds = population.stream()
                    .filter(member -> member.shortfall() <= level)
                    .toList();
            if (seeds.size() == size || runs + size - seeds.size() > budget) {
                break;
            }
            descend(seeds, level);
        }
    }

    private double[] noise(int index) {
        RandomKey own = key.child(runs + index);
        double[] point =
                IntStream.range(0, state.dimension()).mapToDouble(own::uniform).toArray();
        Normal.STANDARD.quantiles(point, 0, point.length);
        return point;
    }

    private List<Run> evaluate(double[][] points) {
        List<Run> made = Run.at(points, state);
        runs += made.size();
        if (visited.size() < 20_000) {
            visited.addAll(made);
        }
        return made;
    }

    /** Where most of the population has one value, the level steps down to the next that has been seen. */
    private double nextLevel() {
        double[] sorted =
                population.stream().mapToDouble(Member::shortfall).sorted().toArray();
        double level = sorted[(int) Math.ceil(KEPT * sorted.length) - 1];
        double lower = level < sorted[sorted.length - 1]
                ? level
                : DoubleStream.of(sorted).filter(value -> value < level).max().orElse(level);
        return Math.max(-Double.MIN_VALUE, lower);
    }

    private void descend(List<Member> seeds, double level) {
        int size = population.size();
        probability *= (double) seeds.size() / size;
        relativeVariance += relativeVariance(seeds, Member::chain);
        levels++;
        // The chains that are one step longer than the others are chosen at random, which keeps the estimate unbiased.
        int[] order = Shuffle.permutation(seeds.size(), key.child("order").child(levels));
        List<Member> heads = IntStream.range(0, seeds.size())
                .mapToObj(c -> new Member(
                        seeds.get(order[c]).run(),
                        seeds.get(order[c]).shortfall(),
                        seeds.get(order[c]).ancestor(),
                        c))
                .toList();
        List<Member> next = new ArrayList<>(heads);
        while (next.size() < size) {
            heads = move(heads.subList(0, Math.min(heads.size(), size - next.size())), level);
            next.addAll(heads);
        }
        population = next;
    }

    private List<Member> move(List<Member> heads, double level) {
        double[] weights = {Math.sqrt(1 - step * step), step};
        List<Run> proposed = evaluate(IntStream.range(0, heads.size())
                .mapToObj(c -> Vectors.combine(
                        weights, new double[][] {heads.get(c).run().point(), noise(c)}))
                .toArray(double[][]::new));
        List<Member> moved = new ArrayList<>();
        int accepted = 0;
        for (int c = 0; c < heads.size(); c++) {
            double value = shortfall.of(proposed.get(c).margins());
            accepted += value <= level ? 1 : 0;
            moved.add(
                    value <= level
                            ? new Member(proposed.get(c), value, heads.get(c).ancestor(), c)
                            : heads.get(c));
        }
        step = Math.min(1, step * Math.exp((accepted - BEST_ACCEPTANCE * heads.size()) / (2.0 * heads.size() + 10)));
        return moved;
    }

    /** Returns the relative variance of the share of some members, if those of different groups were independent. */
    private double relativeVariance(List<Member> chosen, ToIntFunction<Member> group) {
        double[] excess = new double[population.size()];
        population.forEach(member -> excess[group.applyAsInt(member)] -= 1.0 / population.size());
        chosen.forEach(member -> excess[group.applyAsInt(member)] += 1.0 / chosen.size());
        return Vectors.dot(excess, excess);
    }

    private List<Member> failures() {
        return population.stream().filter(member -> member.shortfall() < 0).toList();
    }

    /** Returns the failures of the last population. They are a sample of the inputs given that the event occurs. */
    public List<Run> failedRuns() {
        return failures().stream().map(Member::run).toList();
    }

    /** Returns the first runs that were made, up to a few ten thousand. */
    public List<Run> visited() {
        return List.copyOf(visited);
    }

    /** Returns the number of runs that were made. */
    public long runs() {
        return runs;
    }

    /** Returns the number of populations after the first. */
    public int levels() {
        return levels;
    }

    /** Returns the estimated probability of the last level. */
    public double levelProbability() {
        return probability;
    }

    /** Returns the estimate of the probability, which is 0 if the last population has no failure. */
    public double probability() {
        return probability * failures().size() / population.size();
    }

    /** Returns the variance of the estimate over its square, or that of the last level's if there is no failure. */
    public double relativeVariance() {
        List<Member> last = failures().isEmpty() ? population : failures();
        double[] shares = ancestorShares(last);
        // The first term sees how the levels are correlated (Chan and Lai 2013), but is noisy; the second ignores that.
        return Math.max(
                Vectors.dot(shares, shares) - 1.0 / population.size(),
                relativeVariance + relativeVariance(last, Member::chain));
    }

    /** Returns the effective number of independent runs from which the failures descend. */
    public double effectiveAncestors() {
        return Weights.effectiveCount(ancestorShares(failures().isEmpty() ? population : failures()));
    }

    private double[] ancestorShares(List<Member> members) {
        double[] shares = new double[population.size()];
        members.forEach(member -> shares[member.ancestor()] += 1.0 / members.size());
        return shares;
    }
}
