package org.quadrat.lib.reliability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.probability.Event;
import org.quadrat.api.probability.LimitState;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.lib.statistics.Normal;

/**
 * Searches for the regions in which an event occurs, round by round, and ends with a mixture that covers them. Each
 * branch of the event has its own search, but every run informs all of them. Some runs of each round come from a wide
 * distribution about the origin, in order to meet regions towards which no margin falls.
 */
public final class Exploration {
    /** In more dimensions, a wide distribution has no useful weights. */
    static final int MOST_WIDE_DIMENSIONS = 20;

    /** The fewest rounds before the last. */
    public static final int LEAST_ROUNDS = 7;

    /** In these first rounds, a level falls only as far as the weights support. */
    private static final int EARLY_ROUNDS = 5;

    private static final double UNMET = 20;
    private static final double WIDE_SHARE_AT_FIRST = 0.6;
    private static final double WIDE_SHARE_ON_THE_WAY = 0.15;
    private static final double WIDE_SHARE_AT_LAST = 0.01;
    private static final double TWINS_SHARE = 0.05;

    /** Regions get runs in proportion to this power of their probabilities, so that none starves on the way. */
    private static final double EVENNESS_ON_THE_WAY = 0.25;

    private static final double EVENNESS_AT_LAST = 0.75;

    private final LimitState state;
    private final ProbabilityRequest request;
    private final RandomKey key;
    private final int dimension;
    private final PooledRuns pool = new PooledRuns();
    private final List<BranchSearch> searches;
    private @Nullable Shortfall shortfall;
    private Mixture proposal;
    private int round;
    private final double wideSd;

    /** For each standard deviation, the expected number of runs from a distribution about the origin that has it. */
    private final Map<Double, Double> roundRuns = new TreeMap<>();

    /**
     * Prepares a search.
     *
     * @param state the model of the request, or a fit to it
     */
    public Exploration(LimitState state, ProbabilityRequest request, RandomKey key) {
        this.state = state;
        this.request = request;
        this.key = key;
        dimension = state.dimension();
        searches = IntStream.range(0, state.event().branches().size())
                .mapToObj(b -> new BranchSearch(state.event().branches().get(b), b))
                .toList();
        wideSd = dimension <= MOST_WIDE_DIMENSIONS ? Math.min(2.5, 1 + 3.5 / Math.sqrt(dimension)) : 1;
        double wideShare = wideSd > 1 ? WIDE_SHARE_AT_FIRST : 0;
        proposal = new Mixture(
                List.of(new Mixture.Part(1 - wideShare, Component.round(dimension, 1), 0), wide(wideShare, wideSd)));
    }

    private Mixture.Part wide(double share, double sd) {
        return new Mixture.Part(share, Component.round(dimension, sd), Mixture.Part.NO_BRANCH);
    }

    /**
     * Makes rounds of runs until each branch has reached failure or has become negligible, or there have been too many.
     */
    public void search(int roundSize, int mostRounds) {
        for (boolean settled = false; round < LEAST_ROUNDS || (!settled && round < mostRounds); ) {
            settled = isSettled();
            advance(roundSize, false);
        }
    }

    private boolean isSettled() {
        double negligible = Math.max(
                BranchSearch.SMALLEST,
                searches.stream()
                                .filter(BranchSearch::hasArrived)
                                .mapToDouble(BranchSearch::probability)
                                .sum()
                        / 100);
        return searches.stream().allMatch(search -> search.hasArrived() || search.probability() <= negligible);
    }

    /** Makes a last round of runs, and fits the proposal that is to give the estimate. */
    public void finish(int size) {
        advance(size, true);
    }

    private void advance(int size, boolean last) {
        double[][] points = new EvenPoints(dimension, size, key.child(round), request.plugins()).rows(0, size);
        int[] branches = Stream.of(points)
                .mapToInt(point -> proposal.transform(point).branch())
                .toArray();
        int first = pool.runs().size();
        proposal.roundShares().forEach((sd, share) -> roundRuns.merge(sd, share * size, Double::sum));
        pool.add(proposal, Run.at(points, state));
        Shortfall measure = shortfall == null ? new Shortfall(state.event(), pool.runs()) : shortfall;
        shortfall = measure;
        round++;
        boolean early = dimension <= MOST_WIDE_DIMENSIONS && round <= EARLY_ROUNDS;
        double evenness = last ? EVENNESS_AT_LAST : EVENNESS_ON_THE_WAY;
        request.parallel().forEach(searches.size(), b -> {
            CancelledException.check();
            Event.Branch branch = state.event().branches().get(b);
            searches.get(b)
                    .update(
                            pool,
                            pool.runs().stream()
                                    .mapToDouble(run -> measure.of(branch, run.margins()))
                                    .toArray(),
                            IntStream.range(0, size)
                                    .filter(i -> branches[i] == (first == 0 ? 0 : b))
                                    .map(i -> first + i)
                                    .toArray(),
                            early,
                            evenness);
        });
        proposal = mix(last);
    }

    private Mixture mix(boolean last) {
        double[] shares = Weights.normalised(last ? finalShares() : searchingShares());
        double wideShare = last || wideSd == 1 ? WIDE_SHARE_AT_LAST : WIDE_SHARE_ON_THE_WAY;
        List<Mixture.Part> fitted = new ArrayList<>();
        double blindShare = 0;
        for (int b = 0; b < shares.length; b++) {
            double share = shares[b];
            searches.get(b).parts().forEach(part -> fitted.add(part.times(share)));
            blindShare += searches.get(b).isBlind() ? share : 0;
        }
        List<Mixture.Part> parts = new ArrayList<>();
        fitted.forEach(part -> parts.add(part.times(1 - TWINS_SHARE - wideShare)));
        fitted.forEach(part -> parts.add(
                new Mixture.Part(part.share() * TWINS_SHARE, part.component().widened(), part.branch())));
        parts.add(wide(wideShare, wideSd));
        parts.add(wide(blindShare, blindSd()));
        return new Mixture(parts);
    }

    /** A branch whose runs have all been alike is looked for in a distribution that widens from round to round. */
    private double blindSd() {
        return Math.min(3.5, 1.5 + round / 4.0);
    }

    /** A branch that is still on its way counts for no more than the greatest that has failed, if one has. */
    private double[] searchingShares() {
        double greatest = searches.stream()
                .filter(BranchSearch::hasArrived)
                .mapToDouble(BranchSearch::probability)
                .max()
                .orElse(1);
        return searches.stream()
                .mapToDouble(search -> Math.pow(Math.min(greatest, search.probability()) + 1e-300, EVENNESS_ON_THE_WAY))
                .toArray();
    }

    /**
     * Branches may overlap, so each gets runs only for the part of it that no likelier branch covers. Those that have
     * never failed share a small part of the runs.
     */
    private double[] finalShares() {
        if (!hasFailed()) {
            return searchingShares();
        }
        double[] shares = new double[searches.size()];
        BitSet covered = new BitSet();
        for (int b : Weights.order(searches.stream()
                .mapToDouble(search -> search.hasArrived() ? -search.probability() : 0)
                .toArray())) {
            BranchSearch search = searches.get(b);
            int[] failures = IntStream.range(0, pool.runs().size())
                    .filter(search::hasFailed)
                    .toArray();
            if (failures.length > 0) {
                double[] weights = Weights.flattened(
                        IntStream.of(failures).mapToDouble(pool::logWeight).toArray(), 10);
                double uncovered = IntStream.range(0, failures.length)
                        .filter(i -> !covered.get(failures[i]))
                        .mapToDouble(i -> weights[i])
                        .sum();
                // Few runs cannot show that a branch is covered.
                uncovered = Math.max(uncovered, 1.0 / failures.length);
                if (uncovered > 0.03) {
                    shares[b] = Math.pow(uncovered * failureProbability(search) + 1e-300, EVENNESS_AT_LAST);
                    IntStream.of(failures).forEach(covered::set);
                }
            }
        }
        double total = DoubleStream.of(shares).sum();
        long unseen = searches.stream().filter(search -> !search.hasFailed()).count();
        for (int b = 0; b < shares.length; b++) {
            if (!searches.get(b).hasFailed()) {
                shares[b] =
                        Math.min(0.15 * total / unseen, Math.pow(searches.get(b).probability(), EVENNESS_AT_LAST));
            }
        }
        return shares;
    }

    private double failureProbability(BranchSearch search) {
        return search.hasArrived()
                ? search.probability()
                : Math.sqrt(search.probability() * pool.probability(search::hasFailed));
    }

    /** Returns the mixture from which the next runs should be drawn. */
    public Mixture proposal() {
        return proposal;
    }

    /** Returns all runs so far. */
    public List<Run> runs() {
        return List.copyOf(pool.runs());
    }

    /** Returns whether the event has occurred in any run. */
    public boolean hasFailed() {
        return searches.stream().anyMatch(BranchSearch::hasFailed);
    }

    /** Returns whether each condition has been a function of one direction, so that each branch has only one region. */
    public boolean hasOnlyPlanes() {
        return searches.stream().allMatch(BranchSearch::isConvex);
    }

    /** Returns whether the event is one condition, whose margin has been the same in all runs. */
    public boolean isBlind() {
        return searches.size() == 1
                && state.event().branches().get(0).conditions().size() == 1
                && searches.get(0).isBlind();
    }

    /**
     * Returns a bound for the probability of the branches that a later sample has not measured. Those are the ones
     * whose own bound, from the search, is many times what that sample gives them.
     *
     * @param measured gives the later sample's probability of a branch
     */
    public double boundOfUnmet(ToDoubleFunction<Event.Branch> measured) {
        return isBlind()
                ? halfSpaceBound(request.confidence())
                : Math.min(
                        1,
                        IntStream.range(0, searches.size())
                                .mapToDouble(b -> {
                                    double bound = searches.get(b).bound(pool, request.confidence());
                                    return bound
                                                    > UNMET
                                                            * measured.applyAsDouble(state.event()
                                                                    .branches()
                                                                    .get(b))
                                            ? bound
                                            : 0;
                                })
                                .sum());
    }

    /** Returns a rough estimate of the event's probability from the runs so far. It is 0 if none has failed. */
    public double probability() {
        return pool.probability(i -> state.event().occurs(pool.runs().get(i).margins()));
    }

    /**
     * Returns the probability of the nearest half-space that all the runs from distributions about the origin might
     * have missed. At a distance &beta;, a run of standard deviation s misses it with the probability &Phi;(&beta; /
     * s).
     */
    private double halfSpaceBound(double confidence) {
        double distance = DoubleStream.iterate(0, beta -> beta + 0.01)
                .filter(beta -> roundRuns.entrySet().stream()
                                .mapToDouble(
                                        runs -> runs.getValue() * Math.log(Normal.STANDARD.cdf(beta / runs.getKey())))
                                .sum()
                        > Math.log(1 - confidence))
                .findFirst()
                .orElseThrow();
        return Normal.STANDARD.survival(distance - 0.01);
    }
}
