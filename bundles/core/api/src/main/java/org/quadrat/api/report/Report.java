package org.quadrat.api.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.api.Note;

/**
 * The result of a command, in two views. A format for programs writes {@code values}. A format for people shows the
 * {@link #facts} and then {@code tables}.
 *
 * @param title empty if there is none
 * @param tables the main one first
 */
public record Report(String title, Value.Fields values, List<Table> tables, List<Note> notes) {
    public Report {
        tables = List.copyOf(tables);
        notes = List.copyOf(notes);
    }

    /** The top-level values that are one number or text each, such as the sampler and the seed, in order. */
    public Map<String, Value.Cell> facts() {
        Map<String, Value.Cell> facts = new LinkedHashMap<>();
        values.fields().forEach((name, value) -> {
            if (value instanceof Value.Cell cell) {
                facts.put(name, cell);
            }
        });
        return facts;
    }
}
