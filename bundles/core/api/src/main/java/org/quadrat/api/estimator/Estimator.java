package org.quadrat.api.estimator;

import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;

/**
 * A way to estimate the outputs' means, and the errors of those estimates, from a design's runs. Users choose one with
 * {@code --estimator}. The design then has one replicate, unless the user asks for more.
 *
 * <p>The engine makes Student's interval from the variance and the degrees of freedom. It then applies its safeguards,
 * which widen the interval of an event with few hits or of an output that jumps. It also deals with an output that
 * never varied, whatever the estimator says of it.
 */
public interface Estimator extends Plugin {
    Role<Estimator> ROLE = new Role<>("estimator", Estimator.class);

    /**
     * Accepts a design before any run is made, and returns how many of its first runs must be kept in memory.
     *
     * @throws InvalidInputException if the method does not suit the design; the message says what would
     */
    int runsToKeep(EstimatorRequest request);

    /**
     * Estimates every output. The result depends on the arguments alone, and not on the number of threads.
     *
     * @throws RunFailedException if so many runs have failed that the method cannot work
     */
    Estimation estimate(EstimatorRequest request, Runs runs);
}
