package org.quadrat.estimator.surrogate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.FittedModel;
import org.quadrat.api.study.InputGroup;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.SobolIndices;
import org.quadrat.lib.statistics.Student;

/** A fit as a result holds it. The indices and the distribution are computed when they are first asked for. */
final class DefaultFittedModel implements FittedModel {
    /** A main effect is an average over so many points of the other inputs. */
    private static final int BACKGROUND = 256;

    private final OutputFit fit;
    private final Ensemble ensemble;
    private final double confidence;
    private final InputSpace space;
    private final List<Integer> independent;
    private @Nullable FittedDistribution distribution;
    private @Nullable FittedIndices indices;

    DefaultFittedModel(OutputFit fit, Ensemble ensemble, double confidence) {
        this.fit = fit;
        this.ensemble = ensemble;
        this.confidence = confidence;
        space = fit.scales.space();
        independent = IntStream.range(0, space.names().size())
                .filter(space::isIndependent)
                .boxed()
                .toList();
    }

    synchronized FittedDistribution distribution() {
        if (distribution == null) {
            distribution = new FittedDistribution(fit, ensemble, confidence);
        }
        return distribution;
    }

    private synchronized FittedIndices indices() {
        if (indices == null) {
            indices = new FittedIndices(
                    fit,
                    ensemble,
                    Stream.concat(
                                    independent.stream().map(List::of),
                                    space.groups().stream().map(InputGroup::inputs))
                            .toList(),
                    confidence);
        }
        return indices;
    }

    @Override
    public String surrogate() {
        return fit.variant.surrogate().name();
    }

    @Override
    public String description() {
        return fit.fit.description();
    }

    @Override
    public double q2() {
        return 1 - OutputFit.meanSquare(fit.allErrors());
    }

    @Override
    public double[] observed() {
        return fit.observed.clone();
    }

    @Override
    public double[] leaveOneOut() {
        double[] errors = fit.allErrors();
        return IntStream.range(0, errors.length)
                .mapToDouble(i -> fit.observed[i] - fit.spread * errors[i])
                .toArray();
    }

    @Override
    public EstimatedValue variance() {
        EstimatedValue sd = distribution().sd();
        Interval interval = sd.interval().orElseThrow();
        return EstimatedValue.of(
                sd.value() * sd.value(),
                2 * sd.value() * sd.standardError().orElseThrow(),
                interval.lower() * interval.lower(),
                interval.upper() * interval.upper());
    }

    @Override
    public Map<String, SobolIndices> inputs() {
        Map<String, SobolIndices> found = new LinkedHashMap<>();
        independent.forEach(j -> found.put(space.names().get(j), indices().of(found.size())));
        return found;
    }

    @Override
    public Map<String, SobolIndices> groups() {
        Map<String, SobolIndices> found = new LinkedHashMap<>();
        space.groups().forEach(group -> found.put(group.name(), indices().of(independent.size() + found.size())));
        return found;
    }

    @Override
    public double[] mainEffect(String input, double[] values) {
        int own = space.names().indexOf(input);
        if (!independent.contains(own)) {
            throw new InvalidInputException(Wording.unknown(
                    "independent input",
                    input,
                    independent.stream().map(space.names()::get).toList()));
        }
        double[][] background = fit.scales.sample(BACKGROUND, 1, 0)[0];
        double[] scaled = fit.scales.all().get(own).transform(values);
        double[][] points = new double[background.length][BACKGROUND * values.length];
        for (int j = 0; j < points.length; j++) {
            int column = j;
            Arrays.setAll(points[j], i -> column == own ? scaled[i / BACKGROUND] : background[column][i % BACKGROUND]);
        }
        double[] predictions = values.length == 0 ? values : ensemble.predict(points)[0];
        return IntStream.range(0, values.length)
                .mapToDouble(v -> fit.value(Arrays.stream(predictions, v * BACKGROUND, (v + 1) * BACKGROUND)
                        .average()
                        .orElseThrow()))
                .toArray();
    }

    /**
     * The surrogate says where errors are larger, and the leave-one-out errors say how large (conformal prediction; Lei
     * and others 2018).
     */
    @Override
    public List<EstimatedValue> predict(double[][] inputs) {
        if (inputs.length != space.names().size()
                || Stream.of(inputs).anyMatch(column -> column.length != inputs[0].length)) {
            throw new IllegalArgumentException("the points must be "
                    + Wording.count(space.names().size(), "column") + " of equal length, one for each input");
        }
        if (inputs[0].length == 0) {
            return List.of();
        }
        double[][] points = fit.scales.transform(inputs);
        double[] predictions = ensemble.predict(points)[0];
        double[] scales = fit.variant.blame().call(() -> fit.fit.errorScales(points));
        double[] ofRuns = fit.variant.blame().call(fit.fit::leaveOneOutScales);
        double[] scores = IntStream.range(0, ofRuns.length)
                .mapToDouble(i -> Math.abs(fit.errors[i]) / ofRuns[i])
                .sorted()
                .toArray();
        double typical = Math.sqrt(OutputFit.meanSquare(scores));
        double bound = Math.max(
                scores[Math.min(scores.length, (int) Math.ceil(confidence * (scores.length + 1))) - 1],
                typical * Student.criticalValue(confidence, scores.length - 1.0));
        return IntStream.range(0, predictions.length)
                .mapToObj(i -> EstimatedValue.of(
                        fit.value(predictions[i]),
                        fit.spread * typical * scales[i],
                        fit.value(predictions[i] - bound * scales[i]),
                        fit.value(predictions[i] + bound * scales[i])))
                .toList();
    }
}
