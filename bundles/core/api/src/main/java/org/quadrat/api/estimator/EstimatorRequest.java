package org.quadrat.api.estimator;

import java.util.Set;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.Sampling;
import org.quadrat.api.study.Settings;

/**
 * What an estimator knows before any run.
 *
 * @param sampling the design; its sampler is {@link Sampling#EXTERNAL} for runs of unknown origin
 * @param inputs their joint distribution
 * @param guarantees what holds in each replicate of the design. With none at all, the design is for another region than
 *     the whole unit cube
 * @param weighted whether the runs have unequal weights
 * @param hasCoordinates whether {@link Runs#coordinates} is known. It is not for dependent inputs whose design was made
 *     on their own scale, or comes from a file that Quadrat cannot make again
 * @param settings the study's, for such keys as {@link Settings#CONFIDENCE}
 * @param plugins for an estimator that builds on other plug-ins
 * @param parallel shares work among the threads that the user allows
 */
public record EstimatorRequest(
        Options options,
        Purpose purpose,
        Sampling sampling,
        InputSpace inputs,
        Set<Guarantee> guarantees,
        boolean weighted,
        boolean hasCoordinates,
        Settings settings,
        Plugins plugins,
        Parallel parallel) {
    /** What the estimates are needed for. */
    public enum Purpose {
        /** Only the means will be read, to decide whether to stop. They must be those of {@link #RESULT}. */
        MEANS,
        /** A whole result. */
        RESULT,
        /** A whole result, with a fit for every output that varies, however poor it is. */
        FITS
    }

    public EstimatorRequest {
        guarantees = Set.copyOf(guarantees);
    }

    /** Returns the number of inputs. */
    public int dimension() {
        return inputs.names().size();
    }

    /** Returns this request with other options, as one estimator passes it on to another. */
    public EstimatorRequest withOptions(Options other) {
        return new EstimatorRequest(
                other, purpose, sampling, inputs, guarantees, weighted, hasCoordinates, settings, plugins, parallel);
    }

    /** Returns this request for another purpose. */
    public EstimatorRequest withPurpose(Purpose other) {
        return new EstimatorRequest(
                options, other, sampling, inputs, guarantees, weighted, hasCoordinates, settings, plugins, parallel);
    }
}
