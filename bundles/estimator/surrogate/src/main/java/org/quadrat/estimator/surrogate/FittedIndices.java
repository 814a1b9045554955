package org.quadrat.estimator.surrogate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.SobolIndices;
import org.quadrat.lib.statistics.Student;

/**
 * Estimates Sobol' indices by pick-and-freeze on a fit, with the estimators of Azzini, Mara and Rosati (2021). Those
 * swap a set of inputs both ways between two points A and B. Their error is small for weak inputs and for dominant ones
 * alike.
 *
 * <p>The fit leaves some share of the variance unexplained, and cannot tell whose that is. So every index of the fit is
 * scaled down by that share, and the upper end of its interval takes the whole of it. The estimate of a total index
 * takes a part that grows with the index, since what a fit misses is mostly interaction among the inputs that matter.
 */
final class FittedIndices {
    private static final int REPLICATES = Ensemble.REPLICATES;

    /** The places of a set's three sums, each of which is four times a variance. */
    private static final int FIRST = 0;

    private static final int TOTAL = 1;
    private static final int WHOLE = 2;

    /** By replicate, member of the ensemble, and set of inputs. */
    private final double[][][][] sums;

    private final InputSpace space;
    private final List<List<Integer>> sets;
    private final double unexplained;
    private final double criticalValue;

    /**
     * Takes the sums of a pick-and-freeze design for the space's {@link InputSpace#indexSets}.
     *
     * @param unexplained the share of the variance that the fit leaves
     */
    FittedIndices(InputSpace space, double[][][][] sums, double unexplained, double criticalValue) {
        this.space = space;
        this.sums = sums;
        this.unexplained = unexplained;
        this.criticalValue = criticalValue;
        sets = space.indexSets();
    }

    /** Runs the pick-and-freeze design on every member of an ensemble. */
    static FittedIndices of(OutputFit fit, Ensemble ensemble, double confidence) {
        List<List<Integer>> sets = fit.scales.space().indexSets();
        double[][][][] sums = new double[REPLICATES][Ensemble.MEMBERS + 1][sets.size()][3];
        int size = fit.affordablePoints(5e7, 1 << 9, 1 << 12) / REPLICATES;
        ensemble.forEach(REPLICATES, (predictor, replicate) -> {
            double[][][] sample = fit.scales.sample(size, 2, replicate + 1);
            double[][] atA = predictor.predict(sample[0]);
            double[][] atB = predictor.predict(sample[1]);
            double[][][] atAB = predictor.predictMixed(sample[0], sample[1], sets);
            double[][][] atBA = predictor.predictMixed(sample[1], sample[0], sets);
            for (int member = 0; member < atA.length; member++) {
                for (int set = 0; set < sets.size(); set++) {
                    add(atA[member], atB[member], atAB[set][member], atBA[set][member], sums[replicate][member][set]);
                }
            }
        });
        double missed = OutputFit.meanSquare(fit.allErrors());
        double explained =
                Stream.of(sums).mapToDouble(replicate -> replicate[0][0][WHOLE]).sum() / (4.0 * size * REPLICATES);
        return new FittedIndices(
                fit.scales.space(),
                sums,
                missed / (missed + explained),
                Student.criticalValue(confidence, REPLICATES - 1.0));
    }

    private static void add(double[] a, double[] b, double[] aWithB, double[] bWithA, double[] sum) {
        for (int i = 0; i < a.length; i++) {
            double changeAtA = a[i] - aWithB[i];
            double changeAtB = bWithA[i] - b[i];
            sum[FIRST] += 2 * changeAtA * changeAtB;
            sum[TOTAL] += changeAtA * changeAtA + changeAtB * changeAtB;
            sum[WHOLE] += (a[i] - b[i]) * (a[i] - b[i]) + (aWithB[i] - bWithA[i]) * (aWithB[i] - bWithA[i]);
        }
    }

    /** Adds up one sum over all replicates but one. */
    private double sum(int member, int set, int place, int leftOut) {
        return IntStream.range(0, REPLICATES)
                .filter(replicate -> replicate != leftOut)
                .mapToDouble(replicate -> sums[replicate][member][set][place])
                .sum();
    }

    /** A fit that is a constant explains nothing, and has the indices 0. */
    private double share(int member, int set, int place, int leftOut) {
        return sum(member, set, place, leftOut) / Math.max(1e-12, sum(member, set, WHOLE, leftOut));
    }

    Map<String, SobolIndices> ofInputs() {
        Map<String, SobolIndices> found = new LinkedHashMap<>();
        IntStream.range(0, space.names().size())
                .filter(space::isIndependent)
                .forEach(j -> found.put(space.names().get(j), ofSet(found.size())));
        return found;
    }

    Map<String, SobolIndices> ofGroups() {
        Map<String, SobolIndices> found = new LinkedHashMap<>();
        space.groups().forEach(group -> found.put(group.name(), ofSet(sets.indexOf(group.inputs()))));
        return found;
    }

    private SobolIndices ofSet(int set) {
        return new SobolIndices(
                index(set, FIRST, 0), index(set, TOTAL, Math.sqrt(Math.min(1, share(0, set, TOTAL, -1)))));
    }

    /**
     * Gives an index its interval.
     *
     * @param part how much of the unexplained variance the estimate takes
     */
    private EstimatedValue index(int set, int place, double part) {
        // Without an ensemble, the error of the fit is taken as a quarter of the most that its misses could do.
        double own = share(0, set, place, -1);
        double ofSample = (REPLICATES - 1)
                * IntStream.range(0, REPLICATES)
                        .mapToDouble(replicate -> Math.pow(share(0, set, place, replicate) - own, 2))
                        .average()
                        .orElseThrow();
        double error = Math.sqrt((sums[0].length > 1
                        ? Ensemble.variance(member -> share(member, set, place, -1))
                        : unexplained * Math.abs(own) / 16)
                + ofSample);
        double explained = (1 - unexplained) * own;
        double value = Math.max(0, Math.min(1, explained + part * unexplained));
        return EstimatedValue.of(
                value,
                Math.hypot(error, unexplained / 4),
                Math.min(value, Math.max(0, explained - criticalValue * error)),
                Math.max(value, Math.min(1, explained + unexplained + criticalValue * error)));
    }
}
