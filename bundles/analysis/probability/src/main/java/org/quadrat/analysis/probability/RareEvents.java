package org.quadrat.analysis.probability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.Wording;
import org.quadrat.api.analysis.Suggestion;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Study;
import org.quadrat.lib.formula.EventFormula;

/** Finds the events in a result of {@code run} that had too few hits for a useful estimate. */
final class RareEvents {
    private static final int FEW_HITS = 30;

    /** A likelier event needs more runs, and no special method. */
    private static final double RARE = 0.02;

    private static final int MOST_SUGGESTIONS = 3;

    private RareEvents() {}

    static List<Suggestion> in(Study study, Result result) {
        List<Suggestion> suggestions = new ArrayList<>();
        result.outputs().forEach((name, estimate) -> {
            if (!study.description(name).reported()) {
                return;
            }
            String quoted = EventFormula.nameOf(name);
            if (result.excerpt().isEvent(name)) {
                suggestion(estimate.mean(), quoted, "not " + quoted, result).ifPresent(suggestions::add);
            }
            estimate.cdf()
                    .forEach((limit, atMost) -> suggestion(
                                    atMost.mean(),
                                    quoted + " <= " + Wording.number(limit),
                                    quoted + " > " + Wording.number(limit),
                                    result)
                            .filter(any -> !result.excerpt().isEvent(name))
                            .ifPresent(suggestions::add));
        });
        return suggestions.stream().limit(MOST_SUGGESTIONS).toList();
    }

    private static Optional<Suggestion> suggestion(double probability, String event, String opposite, Result result) {
        double rarer = Math.min(probability, 1 - probability);
        if (rarer > RARE || rarer * (double) result.evaluations() >= FEW_HITS) {
            return Optional.empty();
        }
        String rare = probability < 0.5 ? event : opposite;
        return Optional.of(new Suggestion(
                "The event " + Wording.quote(rare)
                        + " is too rare for these runs to measure well, but a method that seeks it out can.",
                List.of("--" + Probability.EVENT.name(), rare)));
    }
}
