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

    /** The values of n that a subject has series of, but for those of pilots, pairs, additions and stages. */
    List<Long> sizes(Subject subject);

    /** The runs of one subject under one sampler, size and seed, for any number of replicates. */
    Series series(Subject subject, Sampling sampling, List<String> inputs, List<String> outputs);

    /** Gives the series of one fingerprint another, and returns whether there were any. */
    boolean replaceFingerprint(String former, String present);

    /** Returns the facts that models have learnt from the runs in this store. */
    ModelMemory memory();

    @Override
    void close();

    /** Runs by their number. One is found again only for exactly the same inputs. */
    interface Series {
        /** The outputs of a run that has succeeded. */
        Optional<double[]> find(long run, double[] inputs);

        /** Whether a run has succeeded with other inputs than these. */
        boolean differs(long run, double[] inputs);

        /** Commits a run before it returns. It replaces an earlier failure, and nothing else. */
        void save(long run, double[] inputs, double[] outputs, Optional<String> failure, double seconds);
    }
}
