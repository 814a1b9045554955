package org.quadrat.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.dependence.Copula;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.api.dependence.DependenceRequest;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.lib.statistics.Normal;

/** A study's copulas, each on its own group of inputs. */
final class Copulas {
    private record Group(Copula copula, Blame blame) {}

    private record Member(Copula copula, int column) {}

    private final List<Group> groups = new ArrayList<>();
    private final Map<Integer, Member> members = new HashMap<>();

    /**
     * Creates the copulas that a study names.
     *
     * @param conditional tells the inputs whose parameters depend on others
     * @throws InvalidInputException if an input would depend on others in two ways
     */
    Copulas(
            List<Spec> specs,
            List<String> names,
            IntPredicate conditional,
            IntFunction<Optional<Distribution>> distributions,
            Plugins plugins) {
        for (Spec spec : specs) {
            for (Copula copula : ask(
                    spec,
                    plugins,
                    (dependence, options) -> dependence.create(new DependenceRequest(options, names, distributions)))) {
                groups.add(new Group(copula, Blame.of(Dependence.ROLE, spec.name())));
                for (int column = 0; column < copula.inputs().size(); column++) {
                    int input = copula.inputs().get(column);
                    if (members.put(input, new Member(copula, column)) != null || conditional.test(input)) {
                        throw spec.origin()
                                .error(spec.name() + ": the input " + Wording.quote(names.get(input))
                                        + " depends on others already, through "
                                        + (conditional.test(input) ? "its parameters" : "another group")
                                        + "; it can do so in one way only");
                    }
                }
            }
        }
    }

    /** Returns the declared inputs, followed by any that a dependence brings with it, as a table of data does. */
    static List<Input> withTheirInputs(List<Input> declared, List<Spec> specs, Plugins plugins) {
        Set<String> names = declared.stream().map(Input::name).collect(Collectors.toSet());
        return Stream.concat(
                        declared.stream(),
                        specs.stream()
                                .flatMap(spec -> ask(spec, plugins, Dependence::inputs).stream())
                                .filter(input -> !names.contains(input.name())))
                .toList();
    }

    private static <T> T ask(Spec spec, Plugins plugins, BiFunction<Dependence, Options, T> question) {
        try {
            Dependence dependence = plugins.find(Dependence.ROLE, spec);
            List<String> bare = spec.values().get(Spec.FIRST_OPTION);
            Spec named = bare == null || dependence.options().isEmpty()
                    ? spec
                    : spec.without(Spec.FIRST_OPTION)
                            .with(dependence.options().get(0).name(), bare);
            return Blame.of(Dependence.ROLE, spec.name())
                    .call(() -> question.apply(dependence, Options.of(dependence.options(), named)));
        } catch (InvalidInputException e) {
            throw e.in(spec.name()).in(spec.origin().place());
        }
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    Set<Integer> inputs() {
        return members.keySet();
    }

    void couple(double[][] columns, int from, int to) {
        for (Group group : groups) {
            double[][] own =
                    group.copula().inputs().stream().map(j -> columns[j]).toArray(double[][]::new);
            group.blame().run(() -> group.copula().couple(own, from, to));
            for (double[] column : own) {
                for (int i = from; i < to; i++) {
                    if (Double.isNaN(column[i])) {
                        throw new RunFailedException(group.blame().who() + " gave a coordinate that is no number");
                    }
                    column[i] = Normal.inside(column[i]);
                }
            }
        }
    }

    boolean keeps(int input) {
        return Optional.ofNullable(members.get(input))
                .map(member -> member.copula().keeps(member.column()))
                .orElse(true);
    }

    boolean areTied(int first, int second) {
        return members.containsKey(second)
                && members.get(second).copula().inputs().contains(first);
    }

    OptionalDouble rankCorrelation(int first, int second) {
        Member a = members.get(first);
        Member b = members.get(second);
        return a == null || b == null || !a.copula().equals(b.copula())
                ? OptionalDouble.of(0)
                : a.copula().rankCorrelation(a.column(), b.column());
    }

    /** Returns the inputs of the copula that holds this one, if any does. */
    List<Integer> tiedTo(int input) {
        return members.containsKey(input) ? members.get(input).copula().inputs() : List.of();
    }
}
