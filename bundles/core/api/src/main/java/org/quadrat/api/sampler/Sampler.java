package org.quadrat.api.sampler;

import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;

/** A sampling method. */
public interface Sampler extends Plugin {
    Role<Sampler> ROLE = new Role<>("sampler", Sampler.class);

    /**
     * Settles the size and structure, quickly and without randomness. Costly work waits for {@link Design#prepare}.
     *
     * @throws InvalidInputException if the request cannot be met exactly; see {@link DesignRequest#refuseSize}
     */
    Design plan(DesignRequest request);
}
