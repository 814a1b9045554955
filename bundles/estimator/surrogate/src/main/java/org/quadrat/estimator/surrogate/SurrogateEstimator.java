package org.quadrat.estimator.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.estimator.DistributionEstimate;
import org.quadrat.api.estimator.Estimation;
import org.quadrat.api.estimator.Estimator;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.estimator.OutputEstimate;
import org.quadrat.api.estimator.Runs;
import org.quadrat.api.study.FittedModel;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;

/**
 * Fits a surrogate to each output, and takes every figure from that. All error bars come from the fit's errors at runs
 * that it has not seen, and none from the surrogate's own idea of its uncertainty, which is often far too small.
 */
@Component
public final class SurrogateEstimator implements Estimator {
    static final int FEWEST_RUNS = 8;
    private static final int MOST_INPUTS = 200;

    /** Every run beyond those fitted costs one prediction, so there is a limit to those too. */
    private static final int MOST_RUNS = 1 << 15;

    @Override
    public String name() {
        return "surrogate";
    }

    @Override
    public String summary() {
        return "All figures from a function fitted to the runs, with error bars from its leave-one-out errors";
    }

    @Override
    public int runsToKeep(EstimatorRequest request) {
        Candidates.of(request);
        if (request.guarantees().isEmpty()) {
            throw new InvalidInputException("a fit needs runs from all over the inputs' ranges, which "
                    + request.sampling().sampler() + " does not give");
        }
        if (request.dimension() > MOST_INPUTS) {
            throw new InvalidInputException(
                    "a fit takes at most " + MOST_INPUTS + " inputs, but the study has " + request.dimension());
        }
        if (request.sampling().runs() > MOST_RUNS) {
            throw new InvalidInputException("a fit takes at most " + MOST_RUNS + " runs, but there are "
                    + request.sampling().runs());
        }
        if (request.sampling().runs() < fewestRuns(request)) {
            throw new InvalidInputException(
                    "a fit in " + Wording.count(request.dimension(), "input") + " needs at least " + fewestRuns(request)
                            + " runs, but there " + (request.sampling().runs() == 1 ? "is " : "are ")
                            + request.sampling().runs());
        }
        return MOST_RUNS;
    }

    private static int fewestRuns(EstimatorRequest request) {
        return request.dimension() + FEWEST_RUNS;
    }

    @Override
    public Estimation estimate(EstimatorRequest request, Runs runs) {
        if (runs.size() < fewestRuns(request)) {
            throw new RunFailedException("only " + Wording.count(runs.size(), "run") + " did not fail, and a fit needs "
                    + fewestRuns(request));
        }
        InputScales scales =
                new InputScales(request.inputs(), request.sampling().seed().orElse(0));
        double[][] inputs =
                IntStream.range(0, request.dimension()).mapToObj(runs::input).toArray(double[][]::new);
        List<Note> notes = new ArrayList<>(DesignCheck.notes(request, runs, inputs, scales));
        double[][] points = scales.transform(inputs);
        if (request.sampling().sampler().name().equals(Sampling.EXTERNAL)) {
            GapCheck.of(scales, points).ifPresent(notes::add);
        }
        List<Candidates.Variant> variants = Candidates.of(request);
        List<OutputEstimate> outputs = new ArrayList<>();
        for (int k = 0; k < runs.outputs().size(); k++) {
            boolean isEvent = runs.isEvent(k);
            double average = runs.mean(k);
            outputs.add(OutputFit.of(variants, scales, points, runs.output(k), request.parallel())
                    .map(fit -> estimate(request, fit, isEvent))
                    .orElseGet(() -> new OutputEstimate(average, 0, runs.size() - 1, List.of())));
        }
        if (runs.size() > OutputFit.MOST_RUNS) {
            notes.add(Note.info(
                    "A fit to more than " + OutputFit.MOST_RUNS + " runs would be slow, so it is made on the first "
                            + OutputFit.RUNS_OF_MANY + ". The others check it, and correct its mean."));
        }
        return new Estimation(outputs, notes);
    }

    private static OutputEstimate estimate(EstimatorRequest request, OutputFit fit, boolean isEvent) {
        double confidence = request.settings().find(Settings.CONFIDENCE).orElseThrow();
        Ensemble ensemble = new Ensemble(fit, request.parallel());
        FittedMean mean = FittedMean.of(fit, ensemble);

        DefaultFittedModel model = new DefaultFittedModel(fit, ensemble, confidence);
        List<Note> notes = new ArrayList<>(List.of(sentence(model)));
        DistributionEstimate distribution = isEvent || request.purpose() == EstimatorRequest.Purpose.MEANS
                ? DistributionEstimate.NONE
                : model.distribution().all(request.settings(), notes);
        return new OutputEstimate(
                mean.value(),
                mean.variance(),
                mean.degreesOfFreedom(),
                notes,
                Optional.empty(),
                true,
                distribution,
                Optional.of(model));
    }

    private static Note sentence(FittedModel model) {
        String sentence = "its figures come from " + model.description() + ", which " + model.quality() + ".";
        return model.q2() >= 0.5
                ? Note.info(sentence)
                : Note.warning(sentence
                        + " That is a poor fit, as comes of jumps, noise or too few runs; trust only the intervals.");
    }
}
