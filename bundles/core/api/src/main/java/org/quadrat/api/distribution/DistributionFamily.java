package org.quadrat.api.distribution;

import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;

/** A family such as {@code normal}. Its options are its parameters. The engine adds truncation. */
public interface DistributionFamily extends Plugin {
    Role<DistributionFamily> ROLE = new Role<>("distribution", DistributionFamily.class);

    /**
     * The member with these parameters.
     *
     * @throws InvalidInputException if one is missing, or they do not go together
     */
    Distribution create(Options parameters);
}
