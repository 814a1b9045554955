package org.quadrat.api.estimator;

import java.util.Set;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;

/**
 * What an estimator knows before any run.
 *
 * @param sampling the design; its sampler is {@link Sampling#EXTERNAL} for runs of unknown origin
 * @param dimension the number of inputs
 * @param guarantees what holds in each replicate of the design
 * @param weighted whether the runs have unequal weights
 * @param hasCoordinates whether {@link Runs#coordinates} is known. It is not for a design that was made on the scale of
 *     the inputs, or for one in a file that Quadrat cannot make again
 * @param settings the study's, for such keys as {@link Settings#CONFIDENCE}
 * @param plugins for an estimator that builds on other plug-ins
 */
public record EstimatorRequest(
        Options options,
        Sampling sampling,
        int dimension,
        Set<Guarantee> guarantees,
        boolean weighted,
        boolean hasCoordinates,
        Settings settings,
        Plugins plugins) {
    public EstimatorRequest {
        guarantees = Set.copyOf(guarantees);
    }

    /** Returns this request with other options, as one estimator passes it on to another. */
    public EstimatorRequest withOptions(Options other) {
        return new EstimatorRequest(
                other, sampling, dimension, guarantees, weighted, hasCoordinates, settings, plugins);
    }
}
