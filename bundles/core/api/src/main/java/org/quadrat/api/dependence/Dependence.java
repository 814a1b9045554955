package org.quadrat.api.dependence;

import java.util.List;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;

/**
 * A kind of dependence. Its name is a key of a study's {@code [dependence]}; a value that is no table goes to its first
 * option.
 */
public interface Dependence extends Plugin {
    Role<Dependence> ROLE = new Role<>("dependence", Dependence.class);

    /** The option that names a group of inputs; see {@link DependenceRequest#group}. */
    Option<List<String>> INPUTS = Option.texts("inputs", "The inputs that depend on each other");

    /** Inputs that it adds to a study, unless that has some of their names already. */
    default List<Input> inputs(Options options) {
        return List.of();
    }

    /**
     * A copula for each group of inputs that it ties together.
     *
     * @throws InvalidInputException if there is no such dependence; it is never repaired silently
     */
    List<Copula> create(DependenceRequest request);
}
