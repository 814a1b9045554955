package org.quadrat.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Model;
import org.quadrat.api.study.Formula;
import org.quadrat.api.study.Study;
import org.quadrat.lib.formula.BranchMonitor;
import org.quadrat.lib.formula.Kernel;
import org.quadrat.lib.formula.Program;

/**
 * The function from a study's inputs to all its outputs: first the model's, and then the formulas'. Several threads may
 * evaluate it at once.
 *
 * @param step calls the model. Other layers wrap it, to go through a store or to another machine
 * @param monitors makes a monitor of the formulas' branches that has seen no run
 * @param isSlow whether a run takes so long that threads should take few at a time
 * @param batchSizes how many runs a slow model gets in one call
 */
public record ResponseFunction(
        List<ResponseFunction.Output> outputs,
        List<String> modelOutputs,
        ResponseFunction.Step step,
        Kernel formulas,
        Supplier<BranchMonitor> monitors,
        boolean isSlow,
        BatchSizes batchSizes) {
    /**
     * An output, with what is known of it before any run.
     *
     * @param event whether it can only be 0 or 1
     * @param constant whether it cannot vary at all
     * @param series the one of which it is a column
     */
    public record Output(String name, boolean event, boolean constant, Optional<String> series) {
        /** Creates an output that belongs to no series. */
        public Output(String name, boolean event, boolean constant) {
            this(name, event, constant, Optional.empty());
        }
    }

    /** The most runs in any call of a slow model, and what gives the most for the next call. */
    public record BatchSizes(int most, IntSupplier next) {}

    /** The model, as a function of all the study's inputs. */
    public interface Step {
        /**
         * Fills the columns of the model's outputs for some consecutive runs.
         *
         * @param firstRun the number of the first, counted from 1
         * @return the reason for each run that failed, by its row
         */
        Map<Integer, String> evaluate(long firstRun, int rows, double[][] inputs, double[][] results);
    }

    /**
     * Compiles the study's formulas, and puts them after the model.
     *
     * @throws InvalidInputException if a formula is malformed or names something unknown
     */
    static ResponseFunction of(Study study, JointDistribution inputs, Optional<BoundModel> bound) {
        Optional<Model> model = bound.map(BoundModel::model);
        Program program = new Program(study.constants());
        IntStream.range(0, inputs.size())
                .forEach(j -> program.addVariable(inputs.names().get(j), inputs.isEvent(j), inputs.labels(j)));
        inputs.derived().defineIn(program);
        List<String> modelOutputs = model.map(Model::outputs).orElse(List.of());
        Map<String, String> series = new HashMap<>();
        study.series().forEach(each -> each.columns().forEach(column -> series.put(column, each.name())));
        List<Output> outputs = new ArrayList<>(modelOutputs.stream()
                .map(name -> new Output(
                        name, model.orElseThrow().isEvent(name), false, Optional.ofNullable(series.get(name))))
                .toList());
        outputs.forEach(output -> program.addVariable(output.name(), output.event()));
        for (Formula formula : study.formulas()) {
            try {
                program.addFormula(formula.name(), formula.text());
            } catch (InvalidInputException e) {
                throw e.in("output " + Wording.quote(formula.name()))
                        .in(formula.origin().place());
            }
            outputs.add(new Output(
                    formula.name(),
                    program.isEvent(),
                    program.isConstant(),
                    Optional.ofNullable(series.get(formula.name()))));
        }
        return new ResponseFunction(
                outputs,
                modelOutputs,
                bound.map(present -> present.step(present.model()::evaluate))
                        .orElse((firstRun, rows, columns, results) -> Map.of()),
                program.compile(),
                () -> monitor(program, inputs, outputs.subList(0, modelOutputs.size())),
                model.filter(Model::isSlow).isPresent(),
                new BatchSizes(
                        Math.max(1, model.map(Model::batchSize).orElse(1)),
                        () -> Math.max(
                                1,
                                bound.map(present -> present.blame().call(present.model()::nextBatchSize))
                                        .orElse(1))));
    }

    private static BranchMonitor monitor(Program program, JointDistribution inputs, List<Output> ofModel) {
        double[] lower = DoubleStream.concat(
                        IntStream.range(0, inputs.size()).mapToDouble(j -> inputs.extreme(j, false)),
                        ofModel.stream().mapToDouble(output -> output.event() ? 0 : Double.NEGATIVE_INFINITY))
                .toArray();
        double[] upper = DoubleStream.concat(
                        IntStream.range(0, inputs.size()).mapToDouble(j -> inputs.extreme(j, true)),
                        ofModel.stream().mapToDouble(output -> output.event() ? 1 : Double.POSITIVE_INFINITY))
                .toArray();
        return new BranchMonitor(program, lower, upper);
    }

    /** Returns this function, with each of its runs shown to a monitor from {@link #monitors}. */
    public ResponseFunction watchedBy(BranchMonitor monitor) {
        Kernel watched = (variables, results, rows) -> {
            formulas.evaluate(variables, results, rows);
            monitor.observe(variables, rows);
        };
        return new ResponseFunction(outputs, modelOutputs, step, watched, monitors, isSlow, batchSizes);
    }

    /** Returns this function with another way to get the model's outputs. */
    public ResponseFunction withStep(Step other) {
        return new ResponseFunction(outputs, modelOutputs, other, formulas, monitors, isSlow, batchSizes);
    }

    /** Returns this function, marked as one whose runs take long. */
    public ResponseFunction asSlow() {
        return new ResponseFunction(outputs, modelOutputs, step, formulas, monitors, true, batchSizes);
    }

    /** Returns the names of all outputs. */
    public List<String> names() {
        return outputs.stream().map(Output::name).toList();
    }

    /**
     * Returns the number of outputs.
     *
     * @throws InvalidInputException if there are none, which only a design can do without
     */
    public int outputCount() {
        if (outputs.isEmpty()) {
            throw new InvalidInputException(
                    "the study has no outputs; add formulas under [outputs], or name an integrand");
        }
        return outputs.size();
    }

    /** Returns the outputs that others are likely made from: the model's, or else the formulas that are no events. */
    public int[] primary() {
        return IntStream.range(0, outputs.size())
                .filter(k -> modelOutputs.isEmpty() ? !outputs.get(k).event() : k < modelOutputs.size())
                .toArray();
    }

    /** Fills the columns of all outputs, and returns the model's reason for each run that failed, by its row. */
    public Map<Integer, String> evaluate(long firstRun, int rows, double[][] inputs, double[][] results) {
        int own = modelOutputs.size();
        Map<Integer, String> failures = step.evaluate(firstRun, rows, inputs, Arrays.copyOf(results, own));
        double[][] variables = Arrays.copyOf(inputs, inputs.length + own);
        System.arraycopy(results, 0, variables, inputs.length, own);
        formulas.evaluate(variables, Arrays.copyOfRange(results, own, results.length), rows);
        return failures;
    }
}
