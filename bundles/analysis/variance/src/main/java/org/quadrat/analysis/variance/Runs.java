package org.quadrat.analysis.variance;

import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Progress;

/** The model, with a count of its runs, handing over its outputs in groups of consecutive runs. */
final class Runs {
    interface Groups {
        void accept(int output, double[] values);
    }

    private final CubeModel model;
    private final Progress progress;
    private final long budget;
    private long done;
    private int filled;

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

    void inGroups(long groups, int size, Replicate points, Groups receiver) {
        double[][] group = new double[outputs()][size];
        long before = done;
        model.evaluate(
                groups * size,
                points,
                columns -> {
                    for (int from = 0, count; from < columns[0].length; from += count) {
                        count = Math.min(size - filled, columns[0].length - from);
                        for (int k = 0; k < group.length; k++) {
                            System.arraycopy(columns[k], from, group[k], filled, count);
                        }
                        filled = (filled + count) % size;
                        for (int k = 0; filled == 0 && k < group.length; k++) {
                            receiver.accept(k, group[k]);
                        }
                    }
                },
                (runs, total) -> progress.advanced(before + runs, budget));
        done += groups * size;
    }
}
