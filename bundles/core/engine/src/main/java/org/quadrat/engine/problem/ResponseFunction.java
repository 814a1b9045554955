package org.quadrat.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Model;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Formula;
import org.quadrat.api.study.Study;
import org.quadrat.lib.formula.Kernel;
import org.quadrat.lib.formula.Program;

/** From a study's inputs to all its outputs: the model's, then the formulas'. */
public record ResponseFunction(
        List<ResponseFunction.Output> outputs,
        List<String> modelOutputs,
        ResponseFunction.Step step,
        Kernel formulas,
        Supplier<List<Note>> notes,
        boolean isSlow) {
    /**
     * An output, with what its form tells.
     *
     * @param event whether it can only be 0 or 1
     * @param constant whether it cannot vary at all
     */
    public record Output(String name, boolean event, boolean constant) {}

    /** The model, as a function of all the study's inputs. */
    public interface Step {
        /** Fills the output columns, and returns the reasons for failed runs, by row. */
        Map<Integer, String> evaluate(long firstRun, int rows, double[][] inputs, double[][] results);
    }

    static ResponseFunction of(
            Study study, List<Input> inputs, IntPredicate events, Optional<Model> model, Blame blame) {
        Program program = new Program(study.constants());
        IntStream.range(0, inputs.size())
                .forEach(j -> program.addVariable(inputs.get(j).name(), events.test(j)));
        List<String> own = model.map(Model::outputs).orElse(List.of());
        List<Output> outputs = new ArrayList<>(own.stream()
                .map(name -> new Output(name, model.orElseThrow().isEvent(name), false))
                .toList());
        outputs.forEach(output -> program.addVariable(output.name(), output.event()));
        Step step = model.map(present -> step(study, inputs, present, blame))
                .orElse((firstRun, rows, columns, results) -> Map.of());
        for (Formula formula : study.formulas()) {
            try {
                program.addFormula(formula.name(), formula.text());
            } catch (InvalidInputException e) {
                throw e.in("output " + Wording.quote(formula.name()))
                        .in(formula.origin().place());
            }
            outputs.add(new Output(formula.name(), program.isEvent(), program.isConstant()));
        }
        return new ResponseFunction(
                outputs,
                own,
                step,
                program.compile(),
                () -> blame.call(() -> model.map(Model::notes).orElse(List.of())),
                model.filter(Model::isSlow).isPresent());
    }

    private static Step step(Study study, List<Input> inputs, Model model, Blame blame) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        inputs.forEach(input -> columns.put(input.name(), columns.size()));
        int[] wanted = VectorInputs.expand(model.inputs(), study.constants()).stream()
                .mapToInt(input -> Optional.ofNullable(columns.get(input.name()))
                        .orElseThrow(() -> study.integrand()
                                .map(Spec::origin)
                                .orElse(Origin.NONE)
                                .error(blame.who() + " needs the input " + Wording.quote(input.name())
                                        + ", but the study has only " + Wording.list(columns.keySet())
                                        + "; add it, or leave [inputs] out")))
                .toArray();
        return (firstRun, rows, all, results) -> {
            double[][] own = new double[wanted.length][];
            Arrays.setAll(own, j -> all[wanted[j]]);
            Batch batch = new Batch(firstRun, rows, own, results);
            blame.run(() -> model.evaluate(batch));
            return batch.failures();
        };
    }

    public ResponseFunction withStep(Step other) {
        return new ResponseFunction(outputs, modelOutputs, other, formulas, notes, isSlow);
    }

    public List<String> names() {
        return outputs.stream().map(Output::name).toList();
    }

    /** How many outputs there are; a run needs one. */
    public int outputCount() {
        if (outputs.isEmpty()) {
            throw new InvalidInputException(
                    "the study has no outputs; add formulas under [outputs], or name an integrand");
        }
        return outputs.size();
    }

    /** The outputs that others are likely made from: the model's, or else the formulas that are no events. */
    public int[] primary() {
        return IntStream.range(0, outputs.size())
                .filter(k -> modelOutputs.isEmpty() ? !outputs.get(k).event() : k < modelOutputs.size())
                .toArray();
    }

    /** Fills the output columns, and returns the model's reasons for failed runs, by row. */
    public Map<Integer, String> evaluate(long firstRun, int rows, double[][] inputs, double[][] results) {
        int own = modelOutputs.size();
        Map<Integer, String> failures = step.evaluate(firstRun, rows, inputs, Arrays.copyOf(results, own));
        double[][] variables = Arrays.copyOf(inputs, inputs.length + own);
        System.arraycopy(results, 0, variables, inputs.length, own);
        formulas.evaluate(variables, Arrays.copyOfRange(results, own, results.length), rows);
        return failures;
    }
}
