package org.quadrat.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.lib.formula.Program;

/** The map from the unit cube to the study's inputs. */
final class Inputs {
    private final List<String> names;
    private final List<Marginal> marginals = new ArrayList<>();

    Inputs(List<Input> inputs, Map<String, Double> constants, Plugins plugins) {
        names = inputs.stream().map(Input::name).toList();
        Program known = new Program(constants);
        // One look at the framework, not one for each of thousands of inputs.
        Plugins families = Plugins.of(plugins.all(DistributionFamily.ROLE).toArray(Plugin[]::new));
        // The values of a sample share their tables of quantiles.
        Map<Spec, Marginal> shared = new HashMap<>();
        for (Input input : inputs) {
            CancelledException.check();
            try {
                marginals.add(shared.computeIfAbsent(input.distribution(), spec -> Marginal.of(spec, known, families)));
            } catch (InvalidInputException e) {
                throw e.in("input " + Wording.quote(input.name()))
                        .in(input.distribution().origin().place());
            }
            known.addVariable(input.name(), false);
        }
    }

    int size() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    /** Turns coordinates into inputs, in place. */
    void transform(double[][] columns, int from, int to) {
        for (int j = 0; j < marginals.size(); j++) {
            marginals.get(j).transform(columns[j], from, to);
        }
    }

    double cdf(int input, double value) {
        return marginals.get(input).cdf(value);
    }

    /** What the reader of an error bar must know about these inputs. */
    List<Note> notes() {
        List<String> heavy = IntStream.range(0, size())
                .filter(j -> !marginals.get(j).hasVariance())
                .mapToObj(names::get)
                .toList();
        return heavy.isEmpty()
                ? List.of()
                : List.of(Note.warning("The variance of " + Wording.list(heavy)
                        + " is infinite. An output that grows as fast has no valid error bar, and perhaps no mean."));
    }
}
