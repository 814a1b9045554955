package org.quadrat.api.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
     * @param ratios none where a variance is 0 or unknown
     */
    public record Entry(Result result, Map<Statistic, Ratio> ratios) {
        public Entry {
            ratios = Map.copyOf(ratios);
        }
    }

    /**
     * The first sampler's variance divided by this one's, run for run: above 1, this one is better.
     *
     * @param efficiency that times the ratio of their times for a run, which varies from one machine and moment to the
     *     next. It is empty where runs came from a store.
     */
    public record Ratio(double value, Interval interval, OptionalDouble efficiency) {}
}
