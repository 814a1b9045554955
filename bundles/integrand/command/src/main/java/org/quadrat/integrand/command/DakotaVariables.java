package org.quadrat.integrand.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Options;

/**
 * The variables of a parameters file. A driver written for Dakota expects them sorted by kind, with the constants. One
 * written for release 1.0.0 expects just the inputs, in the study's order. Where the study does not say which it is,
 * there is a warning.
 *
 * @param names the inputs and constants, in the order of the file
 * @param derivatives those that the file lists as derivative variables
 */
record DakotaVariables(List<String> names, List<String> derivatives, List<Note> notes) {
    private static final String OTHER = "any other continuous distribution";

    /**
     * The distributions in the order in which Dakota 6.16 writes their kinds. One that Dakota lacks stands with the
     * kind that would be used for it: a special case with its family, and any other with the histograms.
     */
    private static final List<Set<String>> KINDS = List.of(
            Set.of("normal"),
            Set.of("lognormal"),
            Set.of("uniform"),
            Set.of("loguniform"),
            Set.of("triangular"),
            Set.of("exponential"),
            Set.of("beta", "pert"),
            Set.of("gamma", "chi-squared"),
            Set.of("gumbel"),
            Set.of("weibull"),
            Set.of(OTHER),
            Set.of("poisson"),
            Set.of("binomial", "bernoulli"),
            Set.of("geometric"),
            Set.of("categorical", "empirical"),
            Set.of("integer"));

    private static final int LAST_CONTINUOUS = KINDS.indexOf(Set.of(OTHER));

    /**
     * Chooses the variables by the keys {@code order} and {@code constants}.
     *
     * @throws InvalidInputException if a list under {@code order} is wrong
     */
    static DakotaVariables of(ModelRequest request, DakotaDriver driver) {
        Options options = request.options();
        List<String> inputs = names(request.inputs().stream());
        List<String> sorted = names(request.inputs().stream().sorted(Comparator.comparingInt(DakotaVariables::kind)));
        List<String> order = options.find(CommandIntegrand.ORDER).orElse(List.of("study"));
        boolean asDakota = order.equals(List.of("dakota"));
        List<Note> notes = new ArrayList<>();
        if (!options.has(CommandIntegrand.ORDER) && !sorted.equals(inputs)) {
            notes.add(
                    Note.warning(
                            "The driver gets the inputs in the study's order (" + Wording.list(inputs)
                                    + "), but Dakota would sort them by kind (" + Wording.list(sorted)
                                    + "). If it was written for Dakota, write order = \"dakota\" under [model]; otherwise write order = \"study\"."));
        }
        if (order.equals(List.of("study"))) {
            return new DakotaVariables(plus(inputs, constants(request, driver, false, notes)), inputs, notes);
        }
        List<String> names = asDakota ? plus(sorted, constants(request, driver, true, notes)) : listed(order, request);
        Set<String> continuous = request.inputs().stream()
                .filter(input -> kind(input) <= LAST_CONTINUOUS)
                .map(Input::name)
                .collect(Collectors.toSet());
        return new DakotaVariables(
                names, names.stream().filter(continuous::contains).toList(), notes);
    }

    private static int kind(Input input) {
        return KINDS.stream()
                .filter(kind -> kind.contains(input.distribution().name()))
                .mapToInt(KINDS::indexOf)
                .findFirst()
                .orElse(LAST_CONTINUOUS);
    }

    private static List<String> listed(List<String> order, ModelRequest request) {
        List<String> inputs = names(request.inputs().stream());
        Set<String> known =
                new HashSet<>(plus(inputs, List.copyOf(request.constants().keySet())));
        Set<String> seen = new HashSet<>();
        for (String name : order) {
            if (!known.contains(name)) {
                throw new InvalidInputException("order must be \"study\", \"dakota\" or a list of names, but has an "
                        + Wording.unknown(
                                "input or constant",
                                name,
                                known.stream().sorted().toList()));
            }
            if (!seen.add(name)) {
                throw new InvalidInputException("order lists " + name + " twice; keep one");
            }
        }
        List<String> missing =
                inputs.stream().filter(name -> !seen.contains(name)).toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException("order must list every input, but lacks " + Wording.list(missing));
        }
        if (request.options().has(CommandIntegrand.CONSTANTS)) {
            throw new InvalidInputException(
                    "a list under order says which constants the driver gets; leave constants out");
        }
        return order;
    }

    /** Returns the constants that follow the inputs, as Dakota's state variables do. */
    private static List<String> constants(
            ModelRequest request, DakotaDriver driver, boolean asDakota, List<Note> notes) {
        List<String> all = List.copyOf(request.constants().keySet());
        boolean isChosen = request.options().has(CommandIntegrand.CONSTANTS);
        boolean isLookedUp = all.stream().anyMatch(driver::looksUp);
        boolean passed = isChosen
                ? request.options().get(CommandIntegrand.CONSTANTS)
                : asDakota || all.stream().anyMatch(driver::names);
        if (!all.isEmpty() && !isChosen && !asDakota) {
            notes.add(new Note(
                    passed
                            ? "The driver names a constant, so it gets " + Wording.list(all)
                                    + " after the inputs. Confirm that with constants = true under [model], or write constants = false for the inputs alone."
                            : "The driver does not get the constants (" + Wording.list(all)
                                    + "), as it names none of them. Write constants = true under [model] if it needs them, and constants = false if not.",
                    !isLookedUp));
        }
        return passed ? all : List.of();
    }

    private static List<String> names(Stream<Input> inputs) {
        return inputs.map(Input::name).toList();
    }

    private static List<String> plus(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
