package org.quadrat.api.model;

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
}
