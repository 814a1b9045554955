package org.quadrat.engine.procedure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Model;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.summary.RunLog;
import org.quadrat.lib.statistics.Binomial;

/**
 * The differences between two scenarios, run by run, as the outputs of a model of their own. That model is estimated
 * like any other, so its intervals have the same estimator and the same safeguards.
 */
record ScenarioDifference(ScenarioRunner.Case base, ScenarioRunner.Case other, Result ofBase, Result ofOther)
        implements Model {
    @Override
    public List<Input> inputs() {
        return List.of();
    }

    @Override
    public List<String> outputs() {
        return List.copyOf(ofBase.outputs().keySet());
    }

    @Override
    public void evaluate(Batch batch) {
        double[][] before = base.log().read(batch.firstRun() - 1, batch.rows());
        double[][] after = other.log().read(batch.firstRun() - 1, batch.rows());
        List<String> all = base.problem().response().names();
        int next = 0;
        for (int k = 0; k < all.size(); k++) {
            if (ofBase.outputs().containsKey(all.get(k))) {
                double[] differences = batch.output(next++);
                for (int row = 0; row < batch.rows(); row++) {
                    differences[row] = after[RunLog.FIRST_OUTPUT + k][row] - before[RunLog.FIRST_OUTPUT + k][row];
                }
            }
        }
    }

    /**
     * Returns the difference of each single output's means, and adds what the reader must know of them to the notes.
     */
    Map<String, EstimatedValue> estimate(Settings settings, Plugins plugins, List<Note> notes) {
        Map<String, EstimatedValue> differences = new LinkedHashMap<>();
        if (base.equals(other) || outputs().isEmpty()) {
            outputs().forEach(name -> differences.put(name, EstimatedValue.of(0, 0, 0, 0)));
            return differences;
        }
        Problem problem = base.problem();
        Study study = problem.study().dependence().stream()
                .reduce(
                        Study.EMPTY
                                .plusConstants(problem.study().constants())
                                .plusInputs(problem.declared())
                                .withModel(this),
                        Study::plusDependence,
                        (first, second) -> second);
        Result result = StudyRunner.run(
                Problem.of(study, plugins),
                EvaluationSession.unstoredAndLocal(settings)
                        .without(Settings.QUANTILES)
                        .without(Settings.CDF),
                Optional.empty(),
                plugins,
                Optional.empty(),
                Progress.NONE);
        if (result.failed() > 0) {
            notes.add(Note.warning("The changes in the scenario " + Wording.quote(other.name()) + " leave out the "
                    + Wording.count(result.failed(), "run")
                    + " that failed in it or in the first, so they need not be the differences of the two averages."));
        }
        result.outputs().forEach((name, estimate) -> {
            differences.put(name, difference(name, estimate, result));
            String subject = Note.info("").about(name).text();
            result.notes().stream()
                    .filter(note ->
                            note.warning() && note.text().startsWith(subject) && varies(estimate) && !isChance(name))
                    .forEach(note -> notes.add(Note.warning("The change in " + Wording.quote(name) + " in the scenario "
                            + Wording.quote(other.name()) + ": " + note.text().substring(subject.length()))));
        });
        return Collections.unmodifiableMap(differences);
    }

    private static boolean varies(Estimate estimate) {
        return estimate.sd().orElse(1) > 1e-12 * Math.abs(estimate.mean());
    }

    private boolean isChance(String output) {
        return ofBase.excerpt().isEvent(output) && ofOther.excerpt().isEvent(output);
    }

    /** An event may differ in runs too rare to have been made, and where it differs in few, their count is Poisson. */
    private EstimatedValue difference(String name, Estimate estimate, Result result) {
        double mean = estimate.mean();
        Optional<Interval> interval = varies(estimate) ? estimate.interval() : Optional.of(new Interval(mean, mean));
        if (isChance(name)) {
            double runs = (double) (result.evaluations() - result.failed());
            double differing = runs * (Math.pow(estimate.sd().orElse(0), 2) + mean * mean);
            double tail = (1 - result.confidence()) / 2;
            double least = differing < 30
                    ? Binomial.interval(differing, runs, tail).upper() - differing / runs
                    : -Math.log(tail) / runs;
            interval = interval.map(ends -> new Interval(
                    Math.max(-1, Math.min(ends.lower(), mean - least)),
                    Math.min(1, Math.max(ends.upper(), mean + least))));
        }
        return new EstimatedValue(mean, varies(estimate) ? estimate.standardError() : OptionalDouble.of(0), interval);
    }
}
