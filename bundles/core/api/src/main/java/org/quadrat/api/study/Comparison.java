package org.quadrat.api.study;

import java.util.List;
import java.util.Map;
import org.quadrat.api.Note;

/**
 * One study under several samplers.
 *
 * @param notes about the comparison; each result has its own as well
 */
public record Comparison(List<Entry> entries, List<Note> notes) {
    public Comparison {
        entries = List.copyOf(entries);
        notes = List.copyOf(notes);
    }

    /**
     * One sampler's part.
     *
     * @param ratios by output; none where a variance is 0 or unknown
     */
    public record Entry(Result result, Map<String, Ratio> ratios) {
        public Entry {
            ratios = Map.copyOf(ratios);
        }
    }

    /** The first sampler's variance divided by this one's, run for run: above 1, this one is better. */
    public record Ratio(double value, Interval interval) {}
}
