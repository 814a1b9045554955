package org.quadrat.analysis.probability;

import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Settings;

/**
 * The most runs that a method may make.
 *
 * @param note tells the user of a budget that was chosen for a costly model
 */
record RunBudget(long runs, Optional<Note> note) {
    private static final long USUAL = 20_480;
    private static final long FOR_A_TOLERANCE = 10_000_000;

    /** A fit, which needs far fewer runs than sampling does, is good for up to about so many inputs. */
    private static final int FITTED_INPUTS = 20;

    /**
     * Returns the budget that the settings give, or else a usual one for the model.
     *
     * @throws InvalidInputException if the runs are more than the most evaluations
     */
    static RunBudget of(Settings settings, boolean hasTolerance, CubeModel model) {
        Optional<Long> most = settings.find(Settings.MAX_EVALUATIONS);
        Optional<Long> given = settings.find(Settings.RUNS);
        if (given.isPresent() && most.isPresent() && given.get() > most.get()) {
            throw new InvalidInputException("runs is " + given.get() + ", which is more than max-evaluations, "
                    + most.get() + "; lower the one or raise the other");
        }
        Optional<Long> chosen = given.or(() -> most.filter(any -> hasTolerance));
        if (chosen.isPresent()) {
            return new RunBudget(chosen.get(), Optional.empty());
        }
        if (!model.isCostly() && !model.isSlow()) {
            return new RunBudget(
                    Math.min(most.orElse(Long.MAX_VALUE), hasTolerance ? FOR_A_TOLERANCE : USUAL), Optional.empty());
        }
        int inputs = model.inputs().size();
        long runs = Math.min(
                most.orElse(Long.MAX_VALUE),
                hasTolerance ? (inputs <= FITTED_INPUTS ? 1000 : 10_000) : Math.max(100, Math.min(1000, 10L * inputs)));
        return new RunBudget(
                runs,
                Optional.of(Note.info(
                        "The model is costly, so it gets at most " + runs + " runs; --runs sets another budget.")));
    }
}
