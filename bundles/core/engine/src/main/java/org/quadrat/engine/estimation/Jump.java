package org.quadrat.engine.estimation;

import java.util.Optional;
import org.quadrat.api.Note;

/**
 * An abrupt change in an output. A stratified design puts nearly the same number of runs on each side of it, so its
 * replicates can agree closely and still all lack the same part of one run.
 *
 * @param finding what was seen, as a clause
 * @param factor by which it widens Student's interval
 */
public record Jump(String finding, double factor) {
    /** The factor that ten replicates can come to although one of them has met the change differently. */
    private static final double EXPLAINED = 2;

    /** Looks at one output. */
    public interface Search {
        Search NONE = least -> Optional.empty();

        /** The greatest change beyond the size that Student's interval allows for. */
        Optional<Jump> beyond(double least);
    }

    boolean castsDoubt() {
        return factor > EXPLAINED;
    }

    Note note() {
        return castsDoubt()
                ? Note.warning(
                        finding
                                + ", and the replicates may all have met that alike. Its standard error may be far too small; the interval allows for that.")
                : Note.info(finding + ", so its interval is widened.");
    }
}
