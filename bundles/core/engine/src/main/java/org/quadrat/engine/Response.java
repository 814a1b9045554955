package org.quadrat.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
final class Response {
    private final Optional<Model> model;
    private final Blame blame;
    private final int[] modelInputs;
    private final int modelOutputs;
    private final Kernel formulas;
    private final List<Output> outputs = new ArrayList<>();

    /**
     * An output, with what its form tells.
     *
     * @param event whether it can only be 0 or 1
     * @param constant whether it cannot vary at all
     */
    record Output(String name, boolean event, boolean constant) {}

    Response(Study study, List<Input> inputs, Optional<Model> model, Blame blame) {
        this.model = model;
        this.blame = blame;
        Program program = new Program(study.constants());
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Input input : inputs) {
            columns.put(input.name(), columns.size());
            program.addVariable(input.name(), false);
        }
        modelInputs = Samples.expand(model.map(Model::inputs).orElse(List.of()), study.constants()).stream()
                .mapToInt(input -> Optional.ofNullable(columns.get(input.name()))
                        .orElseThrow(() -> study.integrand()
                                .map(Spec::origin)
                                .orElse(Origin.NONE)
                                .error(blame.who() + " needs the input " + Wording.quote(input.name())
                                        + ", but the study has only " + Wording.list(columns.keySet())
                                        + "; add it, or leave [inputs] out")))
                .toArray();
        model.ifPresent(present ->
                present.outputs().forEach(name -> outputs.add(new Output(name, present.isEvent(name), false))));
        outputs.forEach(output -> program.addVariable(output.name(), output.event()));
        modelOutputs = outputs.size();
        for (Formula formula : study.formulas()) {
            try {
                program.addFormula(formula.name(), formula.text());
            } catch (InvalidInputException e) {
                throw e.in("output " + Wording.quote(formula.name()))
                        .in(formula.origin().place());
            }
            outputs.add(new Output(formula.name(), program.isEvent(), program.isConstant()));
        }
        formulas = program.compile();
    }

    List<Output> outputs() {
        return outputs;
    }

    /** The outputs that others are likely made from: the model's, or else the formulas that are no events. */
    int[] primary() {
        return IntStream.range(0, modelOutputs > 0 ? modelOutputs : outputs.size())
                .filter(k -> modelOutputs > 0 || !outputs.get(k).event())
                .toArray();
    }

    List<Note> notes() {
        return blame.call(() -> model.map(Model::notes).orElse(List.of()));
    }

    boolean isSlow() {
        return model.map(Model::isSlow).orElse(false);
    }

    /** Fills the output columns, and returns the model's reasons for failed runs, by row. */
    Map<Integer, String> evaluate(long firstRun, int rows, double[][] inputs, double[][] results) {
        double[][] own = new double[modelInputs.length][];
        Arrays.setAll(own, j -> inputs[modelInputs[j]]);
        Batch batch = new Batch(firstRun, rows, own, Arrays.copyOf(results, modelOutputs));
        blame.run(() -> model.ifPresent(present -> present.evaluate(batch)));
        double[][] variables = Arrays.copyOf(inputs, inputs.length + modelOutputs);
        System.arraycopy(results, 0, variables, inputs.length, modelOutputs);
        formulas.evaluate(variables, Arrays.copyOfRange(results, modelOutputs, results.length), rows);
        return batch.failures();
    }
}
