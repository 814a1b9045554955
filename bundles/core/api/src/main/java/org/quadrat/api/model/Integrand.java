package org.quadrat.api.model;

import java.nio.file.Path;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;

/** A plug-in that makes models. */
public interface Integrand extends Plugin {
    Role<Integrand> ROLE = new Role<>("integrand", Integrand.class);

    /**
     * The model with these options.
     *
     * @throws InvalidInputException if they do not fit
     */
    Model create(ModelRequest request);

    /**
     * Returns what the text of a file shows of a function in it, so that a first study can be written for that. The
     * file is not run. The result is empty unless this integrand takes such files, by its options {@code file} and
     * {@code function}.
     *
     * @param function its name, if the user has given one
     * @throws InvalidInputException if the file is of this integrand's kind, but has no such function
     */
    default Optional<Signature> signature(Path file, Optional<String> function) {
        return Optional.empty();
    }
}
