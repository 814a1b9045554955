package org.quadrat.probability.subset;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Note;
import org.quadrat.api.probability.LimitState;
import org.quadrat.api.probability.ProbabilityEstimate;
import org.quadrat.api.probability.ProbabilityMethod;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.lib.reliability.FinalSample;
import org.quadrat.lib.reliability.Modes;
import org.quadrat.lib.reliability.SubsetChain;
import org.quadrat.lib.statistics.Binomial;
import org.quadrat.lib.statistics.Student;

/**
 * Subset simulation (Au and Beck 2001). A small first pass finds how many levels there are. A second pass, as large as
 * the budget allows, gives the estimate. With a tolerance, the passes grow until one meets it.
 */
@Component
public final class SubsetSimulation implements ProbabilityMethod {
    private static final int LEAST_RUNS = 400;
    private static final int SMALLEST_POPULATION = 50;

    /** A population is held in memory. */
    private static final int MOST_SCORES = 5_000_000;

    private static final double FEW_ANCESTORS = 3;

    @Override
    public String name() {
        return "subset";
    }

    @Override
    public String summary() {
        return "Subset simulation: less accurate, but assumes nothing about the shape of the failure region";
    }

    @Override
    public ProbabilityEstimate estimate(ProbabilityRequest request) {
        request.requireRuns(LEAST_RUNS);
        LimitState state = request.limitState();
        int pilotSize = (int) Math.max(SMALLEST_POPULATION, Math.min(500, request.runs() / 60));
        SubsetChain chain = new SubsetChain(
                state, pilotSize, request.runs() / 3, request.key().child(0));
        long left = request.runs() - chain.runs();
        long size = pilotSize;
        for (int pass = 1; pass == 1 || needsMore(chain, request); pass++) {
            double guess = chain.probability() > 0
                    ? chain.probability()
                    : chain.levelProbability() / (chain.levels() == 0 ? 1 : 100);
            // The guess is rough, so there is room for a probability that is three times smaller.
            double populations = 1 + 0.9 * Math.floor(-Math.log10(guess / 3));
            long affordable = (long) Math.min(left / populations, (double) MOST_SCORES / state.dimension());
            long next = request.relativeTolerance().isPresent() && 16 * size < affordable ? 4 * size : affordable;
            if (next <= size && pass > 1) {
                break;
            }
            size = Math.max(10, next);
            chain = new SubsetChain(state, (int) size, left, request.key().child(pass));
            left -= chain.runs();
        }
        return chain.probability() > 0 ? found(chain, request) : bound(chain, size, request.confidence());
    }

    private static boolean needsMore(SubsetChain chain, ProbabilityRequest request) {
        return request.relativeTolerance().isPresent()
                && chain.probability() > 0
                && factor(chain, request.confidence()) - 1
                        > request.relativeTolerance().getAsDouble();
    }

    /**
     * Returns the factor by which the interval reaches to each side. The estimate is a product, and so nearly
     * lognormal.
     */
    private static double factor(SubsetChain chain, double confidence) {
        return Math.exp(Student.criticalValue(confidence, Math.max(2, chain.effectiveAncestors() - 1))
                * Math.sqrt(chain.relativeVariance()));
    }

    private static ProbabilityEstimate found(SubsetChain chain, ProbabilityRequest request) {
        double probability = chain.probability();
        double factor = Math.max(
                factor(chain, request.confidence()),
                1 - Math.log(1 - request.confidence()) / chain.failedRuns().size());
        List<FinalSample.WeightedRun> failures = chain.failedRuns().stream()
                .limit(5000)
                .map(run -> new FinalSample.WeightedRun(run, 1))
                .toList();
        return ProbabilityEstimate.of(EstimatedValue.of(
                        probability,
                        probability * Math.sqrt(chain.relativeVariance()),
                        probability / factor,
                        Math.min(1, probability * factor)))
                .withModes(Modes.of(request.limitState().event(), failures, chain.visited()))
                .plusNotes(
                        chain.effectiveAncestors() >= FEW_ANCESTORS
                                ? List.of()
                                : List.of(
                                        Note.warning(
                                                "Nearly all the failures descend from one or two of the first runs, so the interval is not reliable. Use more runs.")));
    }

    private static ProbabilityEstimate bound(SubsetChain chain, long size, double confidence) {
        if (chain.levels() == 0) {
            return ProbabilityEstimate.below(
                    Binomial.interval(0, (double) size, 1 - confidence).upper(),
                    "This rests only on " + size
                            + " independent runs. Subset simulation cannot go further where no run is nearer to failure than the others.");
        }
        return ProbabilityEstimate.below(
                Math.min(1, chain.levelProbability() * factor(chain, confidence)),
                "This is the probability of the last level that was reached. It rests on there being no failure elsewhere, in a region towards which the margin does not fall.");
    }
}
