package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.PilotRotation;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.estimation.LeastSquares;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.store.RunCache;
import org.quadrat.engine.summary.RunBuffer;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.Triangle;

/** Spends a few runs on a linear fit of the outputs in normal scores, to find the directions worth stratifying. */
public final class Pilot {
    private static final int MOST_INPUTS = 1000;

    /**
     * A direction is left out if less than this of its length is new, or its fit explains less than this of the
     * variance.
     */
    private static final double LEAST_SINE = 0.05;

    private static final double LEAST_EXPLAINED = 0.3;

    private Pilot() {}

    /** The space that the settings ask for; finding it may run the model. */
    public static InputTransform space(
            Problem problem, Settings settings, Plugins plugins, Optional<RunCache> recording) {
        InputTransform plain = new InputTransform.Plain(problem.inputs());
        int runs = settings.find(Settings.PILOT).map(Math::toIntExact).orElse(0);
        int d = plain.dimension();
        if (runs == 0) {
            return plain;
        }
        if (runs < d + 2 || d > MOST_INPUTS) {
            throw new InvalidInputException(
                    d > MOST_INPUTS
                            ? "a pilot takes at most " + MOST_INPUTS + " inputs"
                            : "a pilot of " + Wording.count(runs, "run") + " is too small for a linear fit in "
                                    + Wording.count(d, "input") + "; use --pilot " + (d + 2) + " or more");
        }
        Heap.require(4L * runs * d * Double.BYTES, "a pilot of " + runs + " runs");
        Plan plan = Plan.pilot(plain, runs, settings.find(Settings.SEED).orElseThrow());
        EvaluationSession run = new EvaluationSession(problem, settings, plugins, recording);
        DesignMatrix points = run.points(plan);
        RunBuffer head = new RunBuffer(problem.response().outputCount(), Subsample.first(runs));
        try {
            run.evaluate(points, 0, head, Progress.NONE);
        } catch (RunFailedException e) {
            throw new RunFailedException("pilot " + e.getMessage(), e);
        }
        if (runs - head.failed() < d + 2) {
            throw new RunFailedException(head.failed() + " of the " + runs
                    + " pilot runs failed, which leaves too few for a fit; raise --pilot");
        }
        double[][] scores = points.coordinates(runs);
        Stream.of(scores).forEach(column -> Normal.STANDARD.quantiles(column, 0, runs));
        return rotation(
                problem,
                head,
                new LeastSquares(Stream.of(scores).map(head::sound).toList()));
    }

    private static InputTransform rotation(Problem problem, RunBuffer head, LeastSquares fit) {
        List<double[]> directions = new ArrayList<>();
        List<String> used = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (int k : problem.response().primary()) {
            String name = problem.response().outputs().get(k).name();
            LeastSquares.Line line = fit.of(head.output(k));
            double explained = 1 - line.residualVariance() / line.variance();
            String reason = line.variance() > 0 ? "a linear fit explains little of it" : "it is flat";
            if (explained >= LEAST_EXPLAINED) {
                directions.add(line.slopes().unitVector().toArray());
                reason = "its direction is nearly that of earlier outputs";
                if (Triangle.of(PilotRotation.cosines(directions))
                        .filter(factor -> factor.leastPivot() >= LEAST_SINE)
                        .isPresent()) {
                    used.add(name + " (" + Wording.rounded(100 * explained, 3) + "% linear)");
                    continue;
                }
                directions.remove(directions.size() - 1);
            }
            notes.add(Note.info("The pilot gives no direction for " + Wording.quote(name) + ": " + reason + "."));
        }
        notes.add(
                0,
                Note.info(head.runs() + " pilot runs"
                        + (head.failed() > 0 ? ", of which " + head.failed() + " failed," : "")
                        + " count as evaluations but enter no estimate. "
                        + (used.isEmpty()
                                ? "They found no direction, so the coordinates are stratified as they are."
                                : "The design is stratified along the fitted directions of " + Wording.list(used)
                                        + ", and not along the inputs.")));
        return new PilotRotation(problem.inputs(), directions, notes, head.runs());
    }
}
