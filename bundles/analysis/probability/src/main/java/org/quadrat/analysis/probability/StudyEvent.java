package org.quadrat.analysis.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.probability.Event;
import org.quadrat.api.probability.FailureMode;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Evaluations;
import org.quadrat.api.study.Study;
import org.quadrat.lib.approximation.Vectors;
import org.quadrat.lib.formula.EventFormula;
import org.quadrat.lib.formula.Program;

/** The user's event, as a function of the runs of a study. */
final class StudyEvent {
    /** The event is added to the study as an output of this name, so that a run fails where the event has no value. */
    private static final String OUTPUT = "the event";

    private final String text;
    private final Study study;
    private final List<String> variables = new ArrayList<>();
    private final int inputs;
    private final int outputPlace;
    private final EventFormula formula;

    /**
     * Reads the event.
     *
     * @throws InvalidInputException if it is malformed, or is no condition
     */
    StudyEvent(String text, Study study, CubeModel model) {
        this.text = text;
        this.study = study.plusFormula(OUTPUT, text);
        inputs = model.inputs().size();
        outputPlace = model.outputs().size();
        variables.addAll(model.inputs());
        variables.addAll(
                model.outputs().subList(0, outputPlace - study.formulas().size()));
        Program program = new Program(study.constants());
        variables.forEach(name -> program.addVariable(name, false, study.labels(name)));
        study.inputs().stream()
                .filter(input -> input.formula().isPresent())
                .forEach(input -> program.addInput(input, false));
        study.formulas().forEach(each -> program.addFormula(each.name(), each.text()));
        try {
            formula = EventFormula.of(program, text);
        } catch (InvalidInputException e) {
            throw e.in("--event " + Wording.quote(text));
        }
    }

    String text() {
        return text;
    }

    /** Returns the study whose runs {@link #margins} reads. */
    Study study() {
        return study;
    }

    Event event() {
        return formula.event();
    }

    /** Returns the user's words for a mode's branch. They are empty if the branches have no different ones. */
    String label(FailureMode mode) {
        return mode.branch() == FailureMode.UNKNOWN_BRANCH
                        || formula.labels().stream().distinct().count() == 1
                ? ""
                : formula.labels().get(mode.branch());
    }

    /**
     * Returns the margins of each run.
     *
     * @throws InvalidInputException if an output that stands as a condition has another value than 0 or 1
     */
    double[][] margins(Evaluations runs) {
        double[][] columns = IntStream.range(0, variables.size())
                .mapToObj(j -> j < inputs ? runs.input(j) : runs.output(j - inputs))
                .toArray(double[][]::new);
        formula.flags().forEach(j -> requireFlag(variables.get(j), columns[j]));
        double[][] results = new double[event().margins()][runs.runs()];
        formula.margins().evaluate(columns, results, runs.runs());
        double[][] margins = Vectors.transposed(results);
        double[] truth = runs.output(outputPlace);
        for (int i = 0; i < margins.length; i++) {
            if (runs.hasFailed(i)) {
                Arrays.fill(margins[i], Double.NaN);
            } else if (event().occurs(margins[i]) != (truth[i] != 0)) {
                throw new InvalidInputException(
                        "--event " + Wording.quote(text) + ": a part of it is infinite or has no value in some runs,"
                                + " so it cannot be taken apart. Compute one margin as an output that always has a value, and compare that with 0");
            }
        }
        return margins;
    }

    private void requireFlag(String name, double[] values) {
        DoubleStream.of(values)
                .filter(value -> value != 0 && value != 1 && !Double.isNaN(value))
                .findFirst()
                .ifPresent(value -> {
                    throw new InvalidInputException("--event " + Wording.quote(text) + ": " + name
                            + " has had the value " + Wording.rounded(value, 6)
                            + ", so it is not just true or false, 1 or 0; compare it with a limit, as in " + name
                            + " < 0");
                });
    }
}
