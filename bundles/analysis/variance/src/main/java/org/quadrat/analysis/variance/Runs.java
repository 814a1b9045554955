package org.quadrat.analysis.variance;

import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Progress;

/** The model, with a count of its runs, handing over its outputs in groups of consecutive runs. */
final class Runs {

    private final CubeModel model;
    private final Progress progress;
    private final long budget;
    private long done;

    Runs(CubeModel model, long budget, Progress progress) {
        this.model = model;
        this.budget = budget;
        this.progress = progress;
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
        model.evaluate(groups, size, points, receiver, (runs, total) -> progress.advanced(before + runs, budget));
        done += groups * size;
    }
}
