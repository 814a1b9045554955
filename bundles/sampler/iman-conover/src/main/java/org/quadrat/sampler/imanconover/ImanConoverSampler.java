package org.quadrat.sampler.imanconover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.DesignRequest;
import org.quadrat.api.sampler.JointLaw;
import org.quadrat.api.sampler.JointSampler;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.RankDesign;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.lib.statistics.Triangle;
import org.quadrat.lib.strata.Shuffle;

/**
 * Iman and Conover (1982): shuffled normal scores are freed of their chance correlations, given the wanted ones, and
 * ranked.
 */
@Component(service = Sampler.class)
public final class ImanConoverSampler implements Sampler, JointSampler {
    private static final Note BIAS = Note.warning(
            "iman-conover matches rank correlations and nothing else of the joint distribution, so it is biased: a little in small samples, and for any n if the dependence is not that of a Gaussian copula.");

    /** The least sample from which unknown rank correlations are estimated. */
    private static final int SIMULATED = 4000;

    @Override
    public String name() {
        return "iman-conover";
    }

    @Override
    public String summary() {
        return "A Latin hypercube paired to match the inputs' rank correlations, or to have none; biased";
    }

    @Override
    public Design plan(DesignRequest request) {
        return plan(request, new Cube(request.dimension()));
    }

    @Override
    public Design plan(DesignRequest request, JointLaw law) {
        if (law.size() > Limits.DEPENDENT_INPUTS) {
            throw new InvalidInputException(
                    "iman-conover takes at most " + Limits.DEPENDENT_INPUTS + " inputs; use rank-lhs");
        }
        int n = RankDesign.points(request);
        return new RankDesign(
                n,
                law,
                key -> {
                    double[][] scores = uncorrelated(n, law.size(), key.child(0));
                    if (!(law instanceof Cube)) {
                        target(law, Math.max(n, SIMULATED), key.child(1)).multiply(scores, 0, n);
                    }
                    return scores;
                },
                n > law.size() || law.size() < 2 ? BIAS : tooFewRuns(n, law.size()));
    }

    /** The ranks of n runs span n - 1 dimensions, so their correlation matrix is singular with n or more inputs. */
    private static Note tooFewRuns(int n, int inputs) {
        return Note.warning(BIAS.text() + " With " + Wording.count(n, "run") + " for " + inputs
                + " inputs the rank correlations cannot all be met, and inputs that should be uncorrelated may be"
                + " strongly correlated. Use an n well above " + inputs + ".");
    }

    private static double[][] uncorrelated(int n, int dimension, RandomKey key) {
        double[] waerden =
                IntStream.rangeClosed(1, n).mapToDouble(i -> i / (n + 1.0)).toArray();
        Normal.STANDARD.quantiles(waerden, 0, n);
        double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Ranks.product(waerden, waerden)));
        double[][] scores = new double[dimension][];
        Arrays.setAll(
                scores,
                j -> IntStream.of(Shuffle.permutation(n, key.child(j)))
                        .mapToDouble(i -> waerden[i] / length)
                        .toArray());
        double[][] chance = matrix(dimension, (i, j) -> Ranks.product(scores[i], scores[j]));
        // With no more runs than inputs, or by bad luck, the matrix is singular; then its correlations are removed in
        // part.
        Optional.of(chance)
                .filter(any -> n > dimension)
                .flatMap(Triangle::of)
                .filter(factor -> factor.leastPivot() > 1e-3)
                .or(() -> Triangle.of(matrix(dimension, (i, j) -> 0.8 * chance[i][j])))
                .orElseThrow()
                .solve(scores, 0, n);
        return scores;
    }

    /** Correlations that are not known are estimated for each replicate, so that their error shows in the error bar. */
    private static Triangle target(JointLaw law, int draws, RandomKey key) {
        boolean known = IntStream.range(0, law.size())
                .allMatch(i -> IntStream.range(0, i)
                        .allMatch(j -> law.rankCorrelation(i, j).isPresent()));
        double[] weights = DoubleStream.generate(() -> 1).limit(draws).toArray();
        List<double[]> ranks = known
                ? List.of()
                : Stream.of(RankDesign.draw(law, draws, key))
                        .map(column -> Ranks.scores(column, weights))
                        .toList();
        double[][] spearman = matrix(
                law.size(),
                (i, j) -> law.rankCorrelation(i, j).orElseGet(() -> Ranks.product(ranks.get(i), ranks.get(j))));
        // Estimates may lie a little beyond what normal scores can have. An input that never varied has none.
        return DoubleStream.iterate(1, share -> share * 0.99)
                .mapToObj(share -> Triangle.of(matrix(
                        law.size(),
                        (i, j) -> Double.isNaN(spearman[i][j]) ? 0 : Ranks.toGaussian(share * spearman[i][j]))))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private static double[][] matrix(int size, ToDoubleBiFunction<Integer, Integer> below) {
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.rangeClosed(0, i)
                        .mapToDouble(j -> i == j ? 1 : below.applyAsDouble(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Independent uniform inputs. */
    private record Cube(int size) implements JointLaw {
        @Override
        public void transform(double[][] columns, int from, int to) {}

        @Override
        public Optional<Margin> margin(int input) {
            return Optional.of((values, from, to) -> {});
        }

        @Override
        public OptionalDouble rankCorrelation(int first, int second) {
            return OptionalDouble.of(0);
        }
    }
}
