package org.quadrat.analysis.variance;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Progress;
import org.quadrat.lib.strata.RoundingNoise;

/** The model, with a count of its runs, handing over its outputs in groups of consecutive runs. */
final class Runs {

    private final CubeModel model;
    private final Progress progress;
    private final long budget;
    private final List<RoundingNoise> noise;
    private long done;

    Runs(CubeModel model, long budget, Progress progress) {
        this.model = model;
        this.budget = budget;
        this.progress = progress;
        noise = Stream.generate(RoundingNoise::new)
                .limit(model.outputs().size())
                .toList();
    }

    /** Returns what the runs so far show of an output's rounding error. */
    RoundingNoise noise(int output) {
        return noise.get(output);
    }

    int outputs() {
        return model.outputs().size();
    }

    long done() {
        return done;
    }

    long left() {
        return budget - done;
    }

    void inGroups(long groups, int size, Replicate points, CubeModel.Groups receiver) {
        long before = done;
        CubeModel.Groups watching = (output, values) -> {
            RoundingNoise own = noise.get(output);
            for (double value : values) {
                own.add(value);
            }
            receiver.accept(output, values);
        };
        model.evaluate(groups, size, points, watching, (runs, total) -> progress.advanced(before + runs, budget));
        done += groups * size;
    }
}
