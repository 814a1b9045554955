package org.quadrat.estimator.blocks;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.estimator.Estimation;
import org.quadrat.api.estimator.Estimator;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.estimator.OutputEstimate;
import org.quadrat.api.estimator.Runs;
import org.quadrat.lib.statistics.Blocks;

/** Gives the plain average of one design an error bar, from the differences between its {@link Blocks}. */
@Component
public final class BlocksEstimator implements Estimator {
    /** Beyond so many runs, the variance is that of the first ones, scaled down as for independent runs. */
    private static final int MOST_RUNS = 1 << 20;

    @Override
    public String name() {
        return "blocks";
    }

    @Override
    public String summary() {
        return "The plain average of one design, with a cautious error bar from its consecutive blocks";
    }

    @Override
    public int runsToKeep(EstimatorRequest request) {
        if (request.weighted()) {
            throw new InvalidInputException("the estimator blocks needs runs of equal weight, which "
                    + request.sampling().sampler() + " does not give; use --n and --replicates");
        }
        return MOST_RUNS;
    }

    @Override
    public Estimation estimate(EstimatorRequest request, Runs runs) {
        Blocks blocks = new Blocks(runs.numbers());
        double keptShare =
                Math.min(1, runs.size() / (double) (request.sampling().runs() - runs.failed()));
        List<OutputEstimate> outputs = new ArrayList<>();
        for (int k = 0; k < runs.outputs().size(); k++) {
            double[] values = runs.output(k);
            OutputEstimate mean = new OutputEstimate(
                    runs.mean(k), keptShare * blocks.varianceOfMean(i -> values[i]), blocks.count() - 1, List.of());
            boolean meansOnly =
                    request.purpose() == EstimatorRequest.Purpose.MEANS || keptShare < 1 || blocks.count() < 2;
            outputs.add(
                    meansOnly
                            ? mean
                            : mean.withDistribution(new BlockIntervals(values, blocks, request.settings()).all()));
        }
        return new Estimation(
                outputs,
                blocks.count() < 2
                        ? List.of(Note.warning("One run gives no error bar and no standard deviation."))
                        : keptShare < 1
                                ? List.of(
                                        Note.info(
                                                "With more than " + MOST_RUNS
                                                        + " runs, only the means have error bars. For the rest, use --n and --replicates."))
                                : List.of());
    }
}
