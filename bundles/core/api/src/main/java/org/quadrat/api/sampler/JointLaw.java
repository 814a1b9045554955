package org.quadrat.api.sampler;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The joint distribution of some inputs. Several threads use it at once. */
@ProviderType
public interface JointLaw {
    int size();

    /** Turns points of the unit cube into inputs, in place. A uniform point gets the joint distribution. */
    void transform(double[][] columns, int from, int to);

    /** An input's own distribution, unless that can only be simulated. */
    Optional<Margin> margin(int input);

    /** Spearman's correlation of two inputs' coordinates, if it is known exactly: 0 where they are independent. */
    OptionalDouble rankCorrelation(int first, int second);

    /** One input's quantile function. */
    @FunctionalInterface
    interface Margin {
        /** Replaces the probabilities from {@code from} up to {@code to} with their quantiles. */
        void quantiles(double[] values, int from, int to);
    }
}
