package org.quadrat.itests.dropin;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.api.analysis.Analysis;
import org.quadrat.api.analysis.AnalysisRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Value;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.ModelSession;
import org.quadrat.api.study.Settings;

/** Looks for the greatest output of a model of one input, in three stages that each search near the best so far. */
public final class Zoom implements Analysis {
    private static final int RUNS = 6;

    @Override
    public String name() {
        return "zoom";
    }

    @Override
    public String summary() {
        return "Find the greatest output";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Settings.SEED, Settings.THREADS, Settings.STORE);
    }

    @Override
    public Subject subject() {
        return Subject.STUDY;
    }

    @Override
    public Report analyse(AnalysisRequest request) {
        try (ModelSession session =
                request.quadrat().onCube(request.study().orElseThrow()).open(name(), request.progress())) {
            double best = 0.5;
            double width = 1;
            for (int stage = 1; stage <= 3; stage++, width /= 3) {
                RandomKey key = RandomKey.of(session.seed()).child(stage);
                double[] points = new double[RUNS];
                for (int i = 0; i < RUNS; i++) {
                    points[i] = best + width * ((i + key.uniform(i)) / RUNS - 0.5);
                }
                double[] outputs =
                        session.evaluate(stage, new double[][] {points}).output(0);
                best = points[
                        IntStream.range(0, RUNS)
                                .boxed()
                                .max(Comparator.comparingDouble(i -> outputs[i]))
                                .orElseThrow()];
            }
            return new Report(
                    "",
                    Value.Fields.NONE.with("best", Value.of(best)).with("seed", Value.of(session.seed())),
                    List.of(),
                    session.notes());
        }
    }
}
