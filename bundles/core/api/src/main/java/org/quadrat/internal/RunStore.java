package org.quadrat.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.api.study.Sampling;

/**
 * One open store. Several threads use it at once. A method that cannot read or write throws {@code RunFailedException}.
 */
@ProviderType
public interface RunStore extends AutoCloseable {
    /**
     * What the runs are runs of.
     *
     * @param model for people
     * @param fingerprint of the model
     * @param inputs their distributions and dependence, as text
     */
    record Subject(String model, String fingerprint, String inputs) {}

    /** The subjects that it has series of, the most recently used last. */
    List<Subject> subjects();

    /** The seed of the most recently used series of a subject. */
    OptionalLong seed(Subject subject);

    /**
     * Returns the series of a subject, the most recently used last. Each has the highest replicate that it has a run
     * of, or else 0.
     */
    List<Sampling> samplings(Subject subject);

    /** Returns the highest replicate with a run in any plain series of a subject, seed and sampler's name. */
    long highestReplicate(Subject subject, long seed, String sampler);

    /** Returns the names of the outputs in a subject's runs; none if no run has succeeded. */
    List<String> outputs(Subject subject);

    /** Returns the runs that would serve a design, without starting a series for it. */
    Lookup lookup(Subject subject, Sampling sampling, int outputs);

    /**
     * Returns the runs of one subject under one sampler, size and seed, for any number of replicates.
     *
     * @param sameNumber whether a run of another size serves only if it had the same number there
     */
    Series series(Subject subject, Sampling sampling, List<String> inputs, List<String> outputs, boolean sameNumber);

    /** Gives the series of one fingerprint another, and returns whether there were any. */
    boolean replaceFingerprint(String former, String present);

    /** Returns the facts that models have learnt from the runs in this store. */
    ModelMemory memory();

    @Override
    void close();

    /**
     * Finds runs by their number in a design, and only for exactly the same inputs. A run is also found in a design of
     * another size from the same sampler and seed, if it has the same replicate and row there.
     */
    interface Lookup {
        /** Returns the outputs of a run that has succeeded. */
        Optional<double[]> find(long run, double[] inputs);

        /** Returns whether a run has been tried with these inputs, and failed. */
        boolean hasFailed(long run, double[] inputs);
    }

    /** The runs of one design. */
    interface Series extends Lookup {
        /** Returns whether a run of this very design has succeeded with other inputs than these. */
        boolean differs(long run, double[] inputs);

        /** Commits all the runs that some work saves at once, which is far quicker than one by one. */
        void together(Runnable saves);

        /**
         * Commits a run before it returns, unless it is saved {@link #together} with others. It replaces an earlier
         * failure, and nothing else.
         */
        void save(long run, double[] inputs, double[] outputs, Optional<String> failure, double seconds);
    }
}
