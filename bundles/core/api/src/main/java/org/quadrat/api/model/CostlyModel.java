package org.quadrat.api.model;

import java.nio.file.Path;
import java.util.List;
import org.quadrat.api.InvalidInputException;

/** A model whose runs are worth keeping. They go into a store unless the user says otherwise. */
public interface CostlyModel extends Model {
    /**
     * A text that changes whenever the outputs might, such as a digest of the model's files. It is asked for once
     * before the first run, and not at all for a design, so this is also the place to check that the model can run
     * here.
     *
     * @throws InvalidInputException if it cannot
     */
    String fingerprint();

    /** The files that it reads and that a runner must take along to other machines. */
    default List<Path> files() {
        return List.of();
    }

    @Override
    default boolean isSlow() {
        return true;
    }
}
