package org.quadrat.integrand.formula;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Limits;
import org.quadrat.api.Note;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.lib.formula.BranchMonitor;
import org.quadrat.lib.formula.Kernel;
import org.quadrat.lib.formula.Program;

/** A formula as the model, so that no study file is needed: {@code formula:y=x1*x2}. */
@Component
public final class FormulaIntegrand implements Integrand {
    private static final Option<String> Y =
            Option.text("y", "A formula of the study's inputs, or else of x1, x2, ... uniform on (0, 1)");
    private static final Option<Long> D = Option.whole(
            "d", "Number of inputs, where the study has none (default: the highest in the formula)", 1, Limits.INPUTS);
    private static final Pattern UNIT_INPUT = Pattern.compile("\\bx([1-9]\\d{0,4})\\b");

    @Override
    public String name() {
        return "formula";
    }

    @Override
    public String summary() {
        return "A formula given on the command line";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Y, D);
    }

    @Override
    public Model create(ModelRequest request) {
        String formula = request.options().get(Y);
        int highest = UNIT_INPUT
                .matcher(formula)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(1);
        List<Input> inputs = request.allInputs(D, highest);
        Program program = new Program(request.constants());
        inputs.forEach(input -> program.addVariable(input.name(), false, input.labels()));
        program.addFormula("y", formula);
        BranchMonitor branches = new BranchMonitor(
                program,
                inputs.stream()
                        .mapToDouble(input -> bound(input, "min", Double.NEGATIVE_INFINITY))
                        .toArray(),
                inputs.stream()
                        .mapToDouble(input -> bound(input, "max", Double.POSITIVE_INFINITY))
                        .toArray());
        return new Compiled(inputs, program.compile(), program.isEvent(), branches);
    }

    /** Returns a bound that an input states as a plain number. A model is not told its inputs' distributions. */
    private static double bound(Input input, String key, double unknown) {
        try {
            List<String> texts = input.distribution().values().getOrDefault(key, List.of());
            return texts.size() == 1 && !input.distribution().values().containsKey(Input.SHIFT)
                    ? new BigDecimal(texts.get(0)).doubleValue()
                    : unknown;
        } catch (NumberFormatException isFormula) {
            return unknown;
        }
    }

    private record Compiled(List<Input> inputs, Kernel kernel, boolean event, BranchMonitor branches) implements Model {
        @Override
        public void evaluate(Batch batch) {
            double[][] columns = new double[inputs.size()][];
            Arrays.setAll(columns, batch::input);
            kernel.evaluate(columns, new double[][] {batch.output(0)}, batch.rows());
            branches.observe(columns, batch.rows());
        }

        @Override
        public List<Note> notes() {
            return branches.notes();
        }

        @Override
        public boolean usesLabels() {
            return true;
        }

        @Override
        public boolean isEvent(String output) {
            return event;
        }
    }
}
