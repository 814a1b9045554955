package org.quadrat.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.estimation.EstimationGoals;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;

/** How well each mean is to be known. It is enough to meet either bound, and one that is not asked for is 0. */
public record Tolerance(double absolute, double relative) {
    static Optional<Tolerance> of(Settings settings) {
        Tolerance tolerance = new Tolerance(
                settings.find(Settings.TOLERANCE).orElse(0.0),
                settings.find(Settings.RELATIVE_TOLERANCE).orElse(0.0));
        return Optional.of(tolerance).filter(each -> each.absolute + each.relative > 0);
    }

    /**
     * Returns the greatest error that is within the tolerance, even if the true mean is that much nearer to 0 than the
     * estimate. A series has no tolerance, since its points may be 0 or never vary.
     */
    double allowed(ResponseFunction.Output output, double mean) {
        return output.series().isPresent()
                ? Double.POSITIVE_INFINITY
                : Math.max(absolute, relative * Math.abs(mean) / (1 + relative));
    }

    /** Returns a warning that names the figures which were asked for, but to which no tolerance applies. */
    static List<Note> uncovered(EstimationGoals goals, Problem problem) {
        List<String> figures = new ArrayList<>(problem.study().series().stream()
                .map(series -> "the series " + series.name())
                .toList());
        if (!goals.probabilities().isEmpty()) {
            figures.add("the quantiles at "
                    + Wording.list(
                            goals.probabilities().stream().map(Wording::number).toList()));
        }
        if (!goals.thresholds().isEmpty()) {
            figures.add("the cdf at "
                    + Wording.list(
                            goals.thresholds().stream().map(Wording::number).toList()));
        }
        return figures.isEmpty()
                ? List.of(
                        Note.info(
                                "The tolerance applies to the means. It did not cover the standard deviations or the inputs' effects."))
                : List.of(Note.warning("The tolerance applies to the means only. It did not cover "
                        + String.join(" or ", figures) + ", which may be far less accurate; read their own intervals."
                        + (goals.thresholds().isEmpty()
                                ? ""
                                : " To hold a probability to the tolerance, make it an output, as in fails = \"y <= "
                                        + Wording.number(goals.thresholds().get(0)) + "\".")));
    }
}
