package org.quadrat.api.sampler;

import java.util.List;
import java.util.Set;
import org.quadrat.api.Note;

/** A recipe for replicates of one size and structure. Several threads use it at once. */
public interface Design {
    /** Points per replicate. */
    long size();

    /** What holds in every replicate. The test kit verifies each claim, and the engine relies on them. */
    Set<Guarantee> guarantees();

    /** What the reader of a result should know, such as the source of a bias. */
    default List<Note> notes() {
        return List.of();
    }

    /** The most heap that one prepared replicate holds. The engine keeps no more of them at once than fit. */
    default long preparationBytes() {
        return 0;
    }

    /**
     * Makes one replicate. Its points depend on {@code key} alone, and those of different keys are independent.
     *
     * @param parallel shares a large preparation among the run's threads
     */
    Replicate prepare(RandomKey key, Parallel parallel);
}
