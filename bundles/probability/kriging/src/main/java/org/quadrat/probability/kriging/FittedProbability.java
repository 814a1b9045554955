package org.quadrat.probability.kriging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.probability.FailureMode;
import org.quadrat.api.probability.ProbabilityEstimate;
import org.quadrat.api.probability.ProbabilityRequest;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.lib.reliability.CheapLimitState;
import org.quadrat.lib.reliability.Exploration;
import org.quadrat.lib.reliability.FinalSample;
import org.quadrat.lib.reliability.Modes;
import org.quadrat.lib.reliability.Run;
import org.quadrat.lib.statistics.Binomial;
import org.quadrat.lib.statistics.Normal;
import org.quadrat.lib.statistics.Student;

/**
 * The probability of a fitted event. Its interval allows for the points at which the fits are not sure whether the
 * event occurs, and for the error of the sampling on the fits.
 */
record FittedProbability(FittedEvent fitted, List<Run> runs, boolean wasSurprised, ProbabilityRequest request) {
    /**
     * The errors of fits have longer tails than normal ones, and are taken to follow Student's t with so many degrees
     * of freedom.
     */
    private static final double DEGREES_OF_FREEDOM = 5;

    /** A fit cannot be trusted to know its own errors if it leaves the probability open by more than this factor. */
    private static final double VAGUE = 1.5;

    ProbabilityEstimate estimate() {
        RandomKey key = request.key().child("estimate");
        double sds = Student.criticalValue(request.confidence(), DEGREES_OF_FREEDOM);
        Doubt doubt = new Doubt(fitted, sds, 8192, request, key.child("doubt"));
        CheapLimitState predicted = fitted.predicted();
        Exploration exploration = predicted.explore(request, key, 512);
        FinalSample sample = predicted.sample(
                exploration, request, key, request.relativeTolerance().orElse(1) < 0.02 ? 1 << 19 : 1 << 16);
        if (sample.probability() == 0) {
            return withoutFailure(doubt);
        }
        EstimatedValue ofFit = sample.estimate(request.confidence());
        Interval sampled = ofFit.interval().orElseThrow();
        double all = doubt.probability(Double.NEGATIVE_INFINITY, 0);
        double lower = all == 0 ? 0 : sampled.lower() * Math.max(0, 1 - doubt.allowance(-sds, 0, runs) / all);
        double upper = Math.min(1, sampled.upper() + doubt.allowance(0, sds, runs));
        double error = (upper - lower) / 2 / Normal.STANDARD.upperQuantile((1 - request.confidence()) / 2);
        return ProbabilityEstimate.of(EstimatedValue.of(ofFit.value(), error, lower, upper))
                .withModes(Modes.of(predicted.event(), sample.kept(), exploration.runs()).stream()
                        .map(mode -> fitted.keepsBranches()
                                ? mode
                                : new FailureMode(
                                        mode.share(), mode.point(), mode.direction(), FailureMode.UNKNOWN_BRANCH))
                        .toList())
                .plusNotes(notes(doubt.probability() / doubt.probability(Double.NEGATIVE_INFINITY, -sds)));
    }

    private long failures() {
        return runs.stream()
                .filter(run -> request.limitState().event().occurs(run.margins()))
                .count();
    }

    private ProbabilityEstimate withoutFailure(Doubt doubt) {
        if (failures() > 0) {
            return ProbabilityEstimate.of(
                            new EstimatedValue(Double.NaN, OptionalDouble.empty(), Optional.of(new Interval(0, 1))))
                    .plusNotes(
                            List.of(
                                    Note.warning(
                                            "The event occurred in " + Wording.count(failures(), "run")
                                                    + ", but the fit does not reproduce that, so there is no estimate. Use more runs, or --method importance.")));
        }
        return fitted.hasConstantMargin()
                ? ProbabilityEstimate.below(
                        Binomial.interval(0, runs.size(), 1 - request.confidence())
                                .upper(),
                        "That is what " + runs.size()
                                + " random runs would show. These lay further out, but they gave nothing to fit, since a margin had one value in all of them.")
                : ProbabilityEstimate.below(
                        doubt.bound(),
                        "This rests on a fit to " + runs.size()
                                + " runs, and allows for its uncertainty. It cannot allow for a failure region of which no run gave a hint.");
    }

    private List<Note> notes(double ratio) {
        List<Note> notes = new ArrayList<>(
                List.of(
                        Note.info(
                                "The estimate rests on a fit to " + runs.size() + " runs, and the event occurred in "
                                        + failures()
                                        + " of them. The interval includes the fit's uncertainty, but not a failure region of which no run gave a hint.")));
        if (failures() == 0) {
            notes.add(Note.warning(
                    "The event has occurred in no run, so the failure region is only the fit's guess. Use more runs."));
        } else if (!(ratio < VAGUE)) {
            notes.add(
                    Note.warning(
                            "The fit is still unsure where the failure boundary lies, and such a fit may also misjudge its own errors. Use more runs."));
        }
        if (wasSurprised) {
            notes.add(
                    Note.warning(
                            "Some of the last runs were far from what the fit was sure of, so its interval cannot be trusted. The model may have a jump or a pole. Use more runs, or --method importance."));
        }
        if (runs.stream().anyMatch(Run::wasSkipped)) {
            notes.add(
                    Note.warning(
                            "Where the model gives no result, kriging goes by what the fit predicts, so the estimate may count such inputs as failures. With --method importance they count as safe."));
        }
        if (fitted.hasConstantMargin()) {
            notes.add(
                    Note.warning(
                            "A part of the event has had the same value in every run, and the estimate takes it never to change. Use more runs, or --method importance."));
        }
        return notes;
    }
}
