package org.quadrat.integrand.fmu;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.model.Series;
import org.quadrat.lib.worker.WorkerOptions;

/**
 * Checks a study against an FMU, and writes what a worker is to do in each run. The first lines are the version of FMI,
 * the library, the token and the start time. Each further one is an instruction, whose words the worker's
 * {@code Instruction} lists.
 */
final class Script {
    private static final int USUAL_STEPS = 500;

    private final ModelRequest request;
    private final Description fmu;
    private final Map<String, List<String>> mapped;
    private final List<String> outputs;
    private final List<String> lines = new ArrayList<>();

    private Script(ModelRequest request, Description fmu) {
        this.request = request;
        this.fmu = fmu;
        mapped = request.options().find(FmuIntegrand.VARIABLES).orElse(Map.of());
        outputs = request.options().get(WorkerOptions.OUTPUTS);
    }

    /**
     * Returns the lines.
     *
     * @throws InvalidInputException if the study does not fit the FMU
     */
    static List<String> of(ModelRequest request, Description fmu) {
        Script script = new Script(request, fmu);
        script.lines.addAll(
                List.of(Integer.toString(fmu.version()), fmu.library(), fmu.token(), Double.toString(fmu.start())));
        script.setInputs();
        script.simulate();
        return List.copyOf(script.lines);
    }

    /** Returns a warning for each constant that sets nothing, although a variable has nearly its name. */
    static List<Note> notes(ModelRequest request, Description fmu) {
        Script script = new Script(request, fmu);
        return request.constants().keySet().stream()
                .filter(name ->
                        !script.mapped.containsKey(name) && !fmu.variables().containsKey(name))
                .flatMap(name -> script.holding(name).stream()
                        .limit(1)
                        .map(variable ->
                                Note.warning("The constant " + name + " does not reach the FMU. If it is meant for "
                                        + variable + ", say so under variables; if not, give it the name \"\" there.")))
                .toList();
    }

    private String nameInFmu(String name) {
        return String.join(",", mapped.getOrDefault(name, List.of(name)));
    }

    private Variable variable(String name) {
        Variable variable = Optional.ofNullable(fmu.variables().get(nameInFmu(name)))
                .orElseThrow(() -> new InvalidInputException(
                        Wording.unknown("variable of the FMU", nameInFmu(name), nearest(nameInFmu(name)))
                                + "\nName the one that is meant under [model], as in variables = { " + name
                                + " = \"NAME\" }. An input that the FMU is not to get has the name \"\"."));
        if (!variable.isNumber()) {
            throw new InvalidInputException("the variable " + Wording.quote(variable.name()) + " is "
                    + (variable.isArray() ? "an array" : "of the type " + variable.type())
                    + ", and only single numbers can be used");
        }
        return variable;
    }

    /** Returns the variables whose names end in a name, as body.mass does in mass. */
    private List<String> holding(String name) {
        return fmu.variables().keySet().stream()
                .filter(each -> ("." + each).toLowerCase(Locale.ROOT).endsWith("." + name.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private Collection<String> nearest(String name) {
        return holding(name).isEmpty() ? fmu.variables().keySet() : holding(name);
    }

    private void setInputs() {
        List<String> inputs = request.inputs().stream().map(Input::name).toList();
        List<String> known = Stream.of(inputs, request.constants().keySet(), outputs)
                .flatMap(Collection::stream)
                .toList();
        mapped.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "variables names an " + Wording.unknown("input, constant or output", name, known));
                });
        Map<String, String> setBy = new HashMap<>();
        request.constants().forEach((name, value) -> {
            if (!nameInFmu(name).isEmpty()
                    && (mapped.containsKey(name) || fmu.variables().containsKey(name))) {
                Variable variable = settable(name, setBy);
                if (!variable.allows(value)) {
                    throw new InvalidInputException("the variable " + Wording.quote(variable.name())
                            + " is of the type " + variable.type() + ", from " + variable.min() + " to "
                            + variable.max() + ", and cannot be " + Wording.number(value));
                }
                add("fix", variable, -1, value, value);
            }
        });
        for (int j = 0; j < inputs.size(); j++) {
            if (!nameInFmu(inputs.get(j)).isEmpty()) {
                Variable variable = settable(inputs.get(j), setBy);
                add("set", variable, j, variable.min(), variable.max());
            }
        }
    }

    private Variable settable(String name, Map<String, String> setBy) {
        Variable variable = variable(name);
        variable.obstacle().ifPresent(reason -> {
            throw new InvalidInputException(
                    "the variable " + Wording.quote(variable.name()) + " cannot be set, because " + reason
                            + ". Set a parameter that it follows from, or export the FMU with it as a free parameter");
        });
        String other = setBy.put(variable.type() + variable.reference(), name);
        if (other != null) {
            throw new InvalidInputException(other + " and " + name + " would both set the variable "
                    + Wording.quote(variable.name()) + "; keep one");
        }
        return variable;
    }

    private void add(String kind, Variable variable, int column, double first, double second) {
        lines.add(String.join(
                " ",
                kind,
                variable.type(),
                variable.reference(),
                Integer.toString(column),
                Double.toString(first),
                Double.toString(second),
                variable.name()));
    }

    private record Reading(Variable variable, int column) {}

    private void simulate() {
        List<Double> ends = outputs.stream()
                .flatMap(name -> request.series(name).stream())
                .map(series -> series.at().get(series.at().size() - 1))
                .toList();
        double stop = request.options()
                .find(FmuIntegrand.STOP)
                .or(() -> Stream.concat(fmu.stop().stream(), ends.stream()).max(Double::compare))
                .orElseThrow(() -> new InvalidInputException(
                        "the FMU has no stop time of its own; give one as stop under [model]"));
        NavigableMap<Double, List<Reading>> readings = new TreeMap<>(Map.of(stop, new ArrayList<>()));
        int column = 0;
        for (String name : outputs) {
            for (double time : request.series(name).map(Series::at).orElse(List.of(stop))) {
                if (time < fmu.start() || time > stop) {
                    throw new InvalidInputException(name + " is wanted at the time " + Wording.number(time)
                            + ", but a run goes from " + Wording.number(fmu.start()) + " to " + Wording.number(stop));
                }
                readings.computeIfAbsent(time, any -> new ArrayList<>()).add(new Reading(variable(name), column++));
            }
        }
        double longest =
                request.options().find(FmuIntegrand.STEP).or(fmu::step).orElse((stop - fmu.start()) / USUAL_STEPS);
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        double now = fmu.start();
        for (Map.Entry<Double, List<Reading>> reading : readings.entrySet()) {
            if (reading.getKey() > now) {
                double count = Math.max(1, Math.ceil((reading.getKey() - now) / longest - 1e-6));
                steps.accept((reading.getKey() - now) / count);
                now = reading.getKey();
                lines.add("run - 0 -1 " + now + " " + count + " time");
            }
            reading.getValue().forEach(each -> add("get", each.variable(), each.column(), 0, 0));
        }
        if (!fmu.takesAnyStep() && steps.getMax() > steps.getMin() * (1 + 1e-9)) {
            throw new InvalidInputException(
                    "the FMU takes only equal steps; give a step of which all the series' times and the stop time are multiples");
        }
    }
}
