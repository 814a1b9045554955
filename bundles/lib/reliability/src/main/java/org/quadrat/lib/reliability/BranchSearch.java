package org.quadrat.lib.reliability;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.probability.Event;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.statistics.Normal;

/**
 * The search for one branch's failure region, by the cross-entropy method (Rubinstein 1999). After each round it lowers
 * a level for the branch's shortfall, and fits its next proposal to the runs below that level. The level ends at
 * failure.
 */
final class BranchSearch {
    /** The share of a round's runs that lie below the next level. */
    private static final double ELITE = 0.15;

    /** How many runs must count in a fit. */
    private static final int FITTED_RUNS = 40;

    /** How many effective runs must stay below a level in the early rounds, so that one far run cannot drag it away. */
    private static final int SUPPORT = 10;

    /** A plane is expected no more than so many standard deviations beyond the runs so far. */
    private static final double LONGEST_STEP = 2.5;

    /** The search goes no further than the plane at this distance, beyond which lies 10 to the power -21. */
    private static final double FARTHEST = 9.5;

    static final double SMALLEST = Normal.STANDARD.survival(FARTHEST);

    /** A fitted plane may be off by so much, so two that nearly meet may have a thin band between them. */
    private static final double PLANE_ERROR = 0.1;

    private static final int FEW_FAILURES = 5;
    private static final double FAILURE = -Double.MIN_VALUE;

    private final Event.Branch branch;
    private final int index;
    private double level = Double.POSITIVE_INFINITY;
    private double[] shortfalls = {};
    private double probability = 1;
    private boolean isConvex;
    private List<Mixture.Part> parts = List.of();

    BranchSearch(Event.Branch branch, int index) {
        this.branch = branch;
        this.index = index;
    }

    /**
     * Takes in a round.
     *
     * @param shortfalls of this branch, in all runs so far
     * @param own the places of the latest runs that were drawn for this branch
     * @param early whether the level may fall only as far as the weights support
     * @param evenness the power of their probabilities in proportion to which separate regions get runs
     */
    void update(PooledRuns pool, double[] shortfalls, int[] own, boolean early, double evenness) {
        this.shortfalls = shortfalls;
        if (probability > SMALLEST) {
            level = Math.max(FAILURE, Math.min(level, nextLevel(pool, own, early)));
        }
        List<Trend> planes = planes(pool);
        isConvex = !planes.isEmpty();
        if (planes.size() == 1) {
            followPlane(planes.get(0));
        } else if (!(isConvex
                && DoubleStream.of(shortfalls)
                                .filter(shortfall -> shortfall < 0)
                                .count()
                        < FEW_FAILURES
                && goToCorner(planes))) {
            boolean isBlind = DoubleStream.of(shortfalls).allMatch(shortfall -> shortfall >= Math.max(0, level))
                    && isCommon(level);
            probability = isBlind ? 1 : pool.probability(i -> shortfalls[i] <= level);
            parts = isBlind ? List.of() : fit(pool, evenness);
        }
    }

    private double nextLevel(PooledRuns pool, int[] own, boolean early) {
        double[] latest =
                IntStream.of(own).mapToDouble(i -> shortfalls[i]).sorted().toArray();
        int[] order = Weights.order(shortfalls);
        double next = latest.length == 0 ? level : latest[(int) (ELITE * latest.length)];
        // A fit needs several runs, however few of the round were this branch's own.
        next = Math.max(next, shortfalls[order[Math.min(order.length - 1, 4)]]);
        if (early) {
            double sum = 0;
            double squares = 0;
            for (int i : order) {
                double weight = Math.exp(pool.logWeight(i));
                sum += weight;
                squares += weight * weight;
                if (sum * sum > Math.min(SUPPORT, ELITE * own.length / 3) * squares) {
                    next = Math.max(next, shortfalls[i]);
                    break;
                }
            }
        }
        double candidate = Math.min(next, level);
        // Where many runs have one value, as with a discrete input, the level steps down to the next value that has
        // been seen.
        return isCommon(candidate)
                ? DoubleStream.of(shortfalls)
                        .filter(shortfall -> shortfall < candidate)
                        .max()
                        .orElse(candidate)
                : candidate;
    }

    private boolean isCommon(double value) {
        return DoubleStream.of(shortfalls)
                        .filter(shortfall -> shortfall == value)
                        .count()
                > 0.3 * shortfalls.length;
    }

    /** Returns the trend of each condition if all are exact, and otherwise none. */
    private List<Trend> planes(PooledRuns pool) {
        List<Trend> trends = branch.conditions().stream()
                .map(condition -> pool.regression()
                        .trend(pool.runs().stream()
                                .mapToDouble(run -> condition.shortfall(run.margins()))
                                .toArray())
                        .filter(Trend::isExact))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return trends.size() == branch.conditions().size() ? trends : List.of();
    }

    private static HalfSpace withinReach(Trend trend) {
        double distance = Math.min(trend.halfSpace().distance(), Math.min(FARTHEST, trend.farthest() + LONGEST_STEP));
        return new HalfSpace(trend.direction(), Math.max(-FARTHEST, distance));
    }

    private void followPlane(Trend trend) {
        HalfSpace space = withinReach(trend);
        level = hasFailed() ? FAILURE : level;
        probability = Normal.STANDARD.survival(space.distance());
        parts = List.of(new Mixture.Part(1, ComponentFit.of(space, !hasFailed()), index));
    }

    /** Goes straight to the nearest point that lies beyond all planes. Where there is none, the branch cannot occur. */
    private boolean goToCorner(List<Trend> planes) {
        Optional<double[]> corner = HalfSpace.nearestCommonPoint(planes.stream()
                .map(BranchSearch::withinReach)
                .map(plane -> plane.moved(-PLANE_ERROR))
                .toList());
        double distance = corner.map(Vectors::length).orElse(Double.POSITIVE_INFINITY);
        if (distance < 1 || (distance > FARTHEST && hasFailed())) {
            return false;
        }
        HalfSpace beyond = new HalfSpace(
                corner.map(Vectors::unit).orElse(planes.get(0).direction()), Math.min(FARTHEST, distance));
        probability = Normal.STANDARD.survival(beyond.distance());
        parts = List.of(new Mixture.Part(1, ComponentFit.of(beyond, true), index));
        return true;
    }

    private List<Mixture.Part> fit(PooledRuns pool, double evenness) {
        int[] below = IntStream.range(0, shortfalls.length)
                .filter(i -> shortfalls[i] <= level)
                .toArray();
        double[] all = eliteWeights(pool, below);
        double negligible = 1e-6 * DoubleStream.of(all).max().orElseThrow();
        int[] kept = IntStream.range(0, below.length)
                .filter(i -> all[i] > negligible)
                .toArray();
        double[][] points = IntStream.of(kept)
                .mapToObj(i -> pool.runs().get(below[i]).point())
                .toArray(double[][]::new);
        double[][] groups = Clusters.of(
                points,
                Weights.normalised(IntStream.of(kept).mapToDouble(i -> all[i]).toArray()),
                Double.POSITIVE_INFINITY);
        double[] shares = Weights.normalised(Stream.of(groups)
                .mapToDouble(group -> Math.pow(DoubleStream.of(group).sum(), evenness))
                .toArray());
        double[][] centres = Stream.of(groups)
                .map(group -> Vectors.combine(Weights.normalised(group), points))
                .toArray(double[][]::new);
        return IntStream.range(0, groups.length)
                .mapToObj(k -> new Mixture.Part(
                        shares[k],
                        new ComponentFit(points, Weights.normalised(groups[k]))
                                .fit(
                                        () -> groups.length == 1
                                                ? pool.regression().trend(shortfalls)
                                                : trendNear(pool, centres, k),
                                        level >= 0),
                        index))
                .toList();
    }

    /** Real failures get a third of the weight while the level is still above them, so that none is forgotten. */
    private double[] eliteWeights(PooledRuns pool, int[] below) {
        double[] weights = Weights.flattened(
                IntStream.of(below).mapToDouble(pool::logWeight).toArray(), FITTED_RUNS);
        int[] failures = IntStream.range(0, below.length)
                .filter(i -> shortfalls[below[i]] < 0)
                .toArray();
        if (level >= 0
                && failures.length > 0
                && pool.runs().get(0).point().length <= Exploration.MOST_WIDE_DIMENSIONS) {
            double[] extra = Weights.flattened(
                    IntStream.of(failures)
                            .mapToDouble(i -> pool.logWeight(below[i]))
                            .toArray(),
                    FITTED_RUNS);
            IntStream.range(0, failures.length).forEach(i -> weights[failures[i]] += extra[i] / 2);
        }
        return weights;
    }

    /** Returns the trend among the runs that are nearer to one centre than to any other. */
    private Optional<Trend> trendNear(PooledRuns pool, double[][] centres, int centre) {
        int[] near = IntStream.range(0, shortfalls.length)
                .filter(i -> {
                    double[] point = pool.runs().get(i).point();
                    double own = Vectors.squaredDistance(point, centres[centre]);
                    return Stream.of(centres).allMatch(other -> Vectors.squaredDistance(point, other) >= own);
                })
                .toArray();
        return near.length == 0
                ? Optional.empty()
                : new Trend.Regression(IntStream.of(near)
                                .mapToObj(i -> pool.runs().get(i).point())
                                .toArray(double[][]::new))
                        .trend(IntStream.of(near)
                                .mapToDouble(i -> shortfalls[i])
                                .toArray());
    }

    /**
     * Returns the components of the next proposal, whose shares sum to 1. There are none if no run has shown a way to
     * go.
     */
    List<Mixture.Part> parts() {
        return parts;
    }

    /**
     * Returns the estimated probability of the region that the search has reached, which holds the branch's failures.
     */
    double probability() {
        return probability;
    }

    /** Returns whether each condition has been a function of one direction, so that the branch has only one region. */
    boolean isConvex() {
        return isConvex;
    }

    /** Returns whether all runs have been alike, so that there is no way to go. */
    boolean isBlind() {
        return parts.isEmpty();
    }

    /**
     * Returns a bound for a branch that has seldom failed, or never. A failure region among the runs that came nearest
     * would have been hit more often, unless it has less probability than a few of those runs stand for. Planes give a
     * bound of their own.
     */
    double bound(PooledRuns pool, double confidence) {
        double nearest = shortfalls[Weights.order(shortfalls)[Math.min(SUPPORT, shortfalls.length) - 1]];
        double heaviest = IntStream.range(0, shortfalls.length)
                .filter(i -> shortfalls[i] <= nearest)
                .mapToDouble(pool::logWeight)
                .max()
                .orElseThrow();
        return Math.max(
                SMALLEST,
                pool.probability(this::hasFailed)
                        - Math.log(1 - confidence) * Math.min(isConvex ? probability : 1, Math.exp(heaviest)));
    }

    boolean hasFailed() {
        return DoubleStream.of(shortfalls).anyMatch(shortfall -> shortfall < 0);
    }

    boolean hasFailed(int run) {
        return shortfalls[run] < 0;
    }

    /** Returns whether the level has come down to failure. */
    boolean hasArrived() {
        return level < 0;
    }
}
