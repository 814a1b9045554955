package org.quadrat.engine.summary;

import java.util.Optional;
import org.quadrat.api.Note;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/** Counts the runs that failed and were skipped, and remembers why the first did. */
public final class FailedRuns implements Accumulator<FailedRuns.Part> {
    private long count;
    private String first = "";

    /** The failures in one chunk. */
    public record Part(int count, String first) {}

    @Override
    public Part summarise(Chunk chunk) {
        return new Part(chunk.failed.cardinality(), chunk.firstFailure);
    }

    @Override
    public void add(Part part) {
        first = count == 0 ? part.first() : first;
        count += part.count();
    }

    public long count() {
        return count;
    }

    /** Returns the description of the first failed run, with its inputs. */
    public String first() {
        return first;
    }

    /** Returns the warning that a result of so many runs needs, if any of them failed. */
    public Optional<Note> warning(long runs) {
        return count == 0
                ? Optional.empty()
                : Optional.of(Note.warning(count + " of " + runs
                        + " runs failed and were left out of every output. The estimates are biased unless runs fail at random, and the intervals do not include that bias. The first: "
                        + first));
    }
}
