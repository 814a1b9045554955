package org.quadrat.analysis.variance;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.ModelSession;
import org.quadrat.lib.strata.RoundingNoise;

/**
 * The model's runs for one analysis. It counts them against the budget, and makes each experiment a stage of the
 * session.
 */
final class Runs {
    private final ModelSession session;
    private final long budget;
    private final List<RoundingNoise> noise;
    private int stage;

    Runs(ModelSession session, int outputs, long budget) {
        this.session = session;
        this.budget = budget;
        noise = Stream.generate(RoundingNoise::new).limit(outputs).toList();
        session.expect(budget);
    }

    /** Returns what the runs so far show of an output's rounding error. */
    RoundingNoise noise(int output) {
        return noise.get(output);
    }

    int outputs() {
        return noise.size();
    }

    long done() {
        return session.evaluations();
    }

    long left() {
        return budget - done();
    }

    /** Returns what the reader must know about the inputs, the model and the store. */
    List<Note> notes() {
        return session.notes();
    }

    /**
     * Runs the model at the first {@code groups * size} points, and hands over the outputs in groups of consecutive
     * runs.
     */
    void inGroups(long groups, int size, Replicate points, CubeModel.Groups receiver) {
        session.evaluate(++stage, groups, size, points, (output, values) -> {
            RoundingNoise own = noise.get(output);
            for (double value : values) {
                own.add(value);
            }
            receiver.accept(output, values);
        });
    }
}
