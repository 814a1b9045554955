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
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.PilotRotation;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Subsample;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.RunBuffer;
import org.quadrat.lib.statistics.LeastSquares;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.Triangle;

/** Spends a few runs on a linear fit of the outputs in normal scores, to find the directions worth stratifying. */
final class Pilot {
    private static final int MOST_INPUTS = 1000;

    /**
     * A direction is left out if less than this of its length is new, or its fit explains less than this of the
     * variance.
     */
    private static final double LEAST_SINE = 0.05;

    private static final double LEAST_EXPLAINED = 0.3;

    private Pilot() {}

    /**
     * Makes the pilot runs that the session's settings ask for, if any, and returns the directions that they found.
     *
     * @throws InvalidInputException if the pilot is too small for the inputs
     * @throws RunFailedException if too many of its runs fail
     */
    static Optional<PilotRotation> run(EvaluationSession session) {
        Problem problem = session.problem();
        InputTransform plain = new InputTransform.Plain(problem.inputs());
        int runs = session.settings().find(Settings.PILOT).map(Math::toIntExact).orElse(0);
        int d = plain.dimension();
        if (runs == 0) {
            return Optional.empty();
        }
        if (runs < d + 2 || d > MOST_INPUTS) {
            throw new InvalidInputException(
                    d > MOST_INPUTS
                            ? "a pilot takes at most " + MOST_INPUTS + " inputs"
                            : "a pilot of " + Wording.count(runs, "run") + " is too small for a linear fit in "
                                    + Wording.count(d, "input") + "; use --pilot " + (d + 2) + " or more");
        }
        Heap.require(4L * runs * d * Double.BYTES, "a pilot of " + runs + " runs");
        DesignMatrix points = session.points(Plan.pilot(plain, runs, session.seed()));
        RunBuffer buffer = new RunBuffer(problem.response().outputCount(), Subsample.first(runs));
        try {
            session.evaluate(points, buffer);
        } catch (RunFailedException e) {
            throw new RunFailedException("pilot " + e.getMessage(), e);
        }
        if (runs - buffer.failed() < d + 2) {
            throw new RunFailedException(buffer.failed() + " of the " + runs
                    + " pilot runs failed, which leaves too few for a fit; raise --pilot");
        }
        double[][] scores = points.coordinates(runs);
        Stream.of(scores).forEach(column -> Normal.STANDARD.quantiles(column, 0, runs));
        return Optional.of(rotation(
                problem,
                buffer,
                new LeastSquares(Stream.of(scores).map(buffer::withoutFailures).toList())));
    }

    private static PilotRotation rotation(Problem problem, RunBuffer buffer, LeastSquares regression) {
        List<double[]> directions = new ArrayList<>();
        List<String> used = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (int k : problem.response().primary()) {
            String name = problem.response().outputs().get(k).name();
            LeastSquares.Fit fit = regression.fit(buffer.output(k));
            double explained = 1 - fit.residualVariance() / fit.variance();
            String reason = fit.variance() > 0 ? "a linear fit explains little of it" : "it is flat";
            if (explained >= LEAST_EXPLAINED) {
                directions.add(fit.slopes().unitVector().toArray());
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
                Note.info(buffer.runs() + " pilot runs"
                        + (buffer.failed() > 0 ? ", of which " + buffer.failed() + " failed," : "")
                        + " count as evaluations but enter no estimate. "
                        + (used.isEmpty()
                                ? "They found no direction, so the coordinates are stratified as they are."
                                : "The design is stratified along the fitted directions of " + Wording.list(used)
                                        + ", and not along the inputs.")));
        return new PilotRotation(problem.inputs(), directions, notes, buffer.runs());
    }
}
