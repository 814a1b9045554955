package org.quadrat.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Sampling;

/** A problem, run at the caller's points. */
record CubeProblem(Problem problem, Workers workers, long seed) implements CubeModel {
    @Override
    public List<String> inputs() {
        return problem.inputs().names();
    }

    @Override
    public List<String> outputs() {
        return problem.response().outputs().stream().map(Response.Output::name).toList();
    }

    @Override
    public boolean hasIndependentInputs() {
        return problem.inputs().isIndependent();
    }

    @Override
    public boolean isSlow() {
        return problem.response().isSlow();
    }

    @Override
    public List<Note> notes() {
        return problem.notes();
    }

    @Override
    public double coordinate(int input, double value) {
        return problem.inputs().cdf(input, value);
    }

    @Override
    public void evaluate(long runs, Replicate points, Outputs receiver, Progress progress) {
        Plan plan = new Plan(
                new Sampling(Spec.parse("analysis"), runs, 1, seed),
                new Given(runs, points),
                new Space.Plain(problem.inputs()),
                false);
        new Evaluation<>(
                        new Points(plan, problem.inputs(), workers),
                        problem.response(),
                        false,
                        progress,
                        new Collector<double[][]>() {
                            @Override
                            public double[][] summarise(Chunk chunk) {
                                return Stream.of(chunk.outputs)
                                        .map(column -> Arrays.copyOf(column, chunk.rows))
                                        .toArray(double[][]::new);
                            }

                            @Override
                            public void add(double[][] columns) {
                                receiver.accept(columns);
                            }
                        })
                .run(workers);
    }

    private record Given(long size, Replicate points) implements Design {
        @Override
        public Set<Guarantee> guarantees() {
            return Set.of();
        }

        @Override
        public Replicate prepare(RandomKey key, Parallel parallel) {
            return points;
        }
    }
}
