package org.quadrat.engine.procedure;

import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Evaluations;
import org.quadrat.api.study.ModelSession;
import org.quadrat.api.study.Sampling;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.ExplicitDesign;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.problem.JointDistribution;
import org.quadrat.engine.summary.BufferedEvaluations;
import org.quadrat.engine.summary.FailedRuns;
import org.quadrat.engine.summary.RunBuffer;
import org.quadrat.engine.summary.RunGroups;
import org.quadrat.lib.strata.StoredPoints;

/** An {@link EvaluationSession} as a plug-in sees it. Each stage becomes a plan of explicit points. */
final class DefaultModelSession implements ModelSession {
    private final EvaluationSession session;
    private final Spec name;
    private final FailedRuns failures = new FailedRuns();
    private boolean closed;

    /** Takes over an open session, whose stages are stored under {@code name}. */
    DefaultModelSession(EvaluationSession session, Spec name) {
        this.session = session;
        this.name = name;
    }

    @Override
    public long seed() {
        return session.seed();
    }

    @Override
    public void expect(long runs) {
        session.expect(runs);
    }

    @Override
    public Evaluations evaluate(int stage, double[][] points) {
        require(points, u -> u > 0 && u < 1, "a coordinate must lie strictly between 0 and 1");
        return buffered(stage, copy(points), false);
    }

    @Override
    public Evaluations evaluateScores(int stage, double[][] scores) {
        return buffered(stage, inputsAt(scores), true);
    }

    @Override
    public double[][] inputsAt(double[][] scores) {
        require(scores, z -> !Double.isNaN(z), "a score must be a number");
        double[][] inputs = copy(scores);
        session.problem().inputs().transformScores(inputs);
        return inputs;
    }

    @Override
    public Parallel parallel() {
        return session.parallel();
    }

    private static double[][] copy(double[][] columns) {
        return Stream.of(columns).map(double[]::clone).toArray(double[][]::new);
    }

    private Evaluations buffered(int stage, double[][] points, boolean areInputs) {
        int runs = points[0].length;
        RunBuffer buffer = new RunBuffer(session.problem().response().outputCount(), Subsample.first(runs));
        return new BufferedEvaluations(run(stage, runs, new StoredPoints(points), areInputs, buffer), buffer);
    }

    private void require(double[][] points, DoublePredicate isValid, String rule) {
        int inputs = session.problem().inputs().size();
        if (points.length != inputs || Stream.of(points).anyMatch(column -> column.length != points[0].length)) {
            throw new IllegalArgumentException(
                    "the points must be " + Wording.count(inputs, "column") + " of equal length, one for each input");
        }
        Stream.of(points)
                .flatMapToDouble(DoubleStream::of)
                .filter(isValid.negate())
                .findFirst()
                .ifPresent(value -> {
                    throw new IllegalArgumentException(rule + ", but is " + Wording.number(value));
                });
    }

    @Override
    public void evaluate(int stage, long groups, int size, Replicate points, CubeModel.Groups receiver) {
        run(
                stage,
                groups * size,
                points,
                false,
                new RunGroups(session.problem().response().outputCount(), size, group -> receiver));
    }

    private DesignMatrix run(int stage, long runs, Replicate points, boolean areInputs, Accumulator<?> accumulator) {
        if (closed) {
            throw new IllegalStateException("the session has been closed");
        }
        long size = Math.max(1, runs);
        Sampling sampling = new Sampling(name.with("stage", Integer.toString(stage)), size, 1, seed());
        ExplicitDesign design = new ExplicitDesign(size, Set.of(), replicate -> points, session.evaluations());
        JointDistribution inputs = session.problem().inputs();
        DesignMatrix matrix = session.points(
                areInputs
                        ? Plan.ofInputs(sampling, design, inputs)
                        : Plan.inUnitCube(sampling, design, new InputTransform.Plain(inputs)));
        if (runs > 0) {
            session.evaluate(matrix, accumulator.and(failures));
        }
        return matrix;
    }

    @Override
    public long evaluations() {
        return session.evaluations();
    }

    @Override
    public List<Note> notes() {
        return Stream.concat(session.notes().stream(), failures.warning(evaluations()).stream())
                .toList();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            session.close();
        }
    }
}
