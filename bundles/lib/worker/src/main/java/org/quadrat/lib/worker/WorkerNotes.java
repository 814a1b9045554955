package org.quadrat.lib.worker;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quadrat.api.Note;
import org.quadrat.api.model.ModelMemory;

/**
 * What the workers have had to say about a model. It is kept in the store, so that a warning also goes with a later
 * result for which no worker is started. Several threads may use it at once.
 */
final class WorkerNotes {
    private static final int MOST = 20;

    private final ModelMemory memory;
    private final String key;

    /** Every worker makes the same remarks, but with numbers of its own. So they are known by their words alone. */
    private final Map<String, Note> notes = new TreeMap<>();

    WorkerNotes(ModelMemory memory, String key) {
        this.memory = memory;
        this.key = key;
        memory.get(key).stream()
                .flatMap(String::lines)
                .map(line -> new Note(line.substring(1), line.startsWith("!")))
                .forEach(note -> notes.put(words(note), note));
    }

    private static String words(Note note) {
        return note.text().replaceAll("[-+.\\dE]", "");
    }

    synchronized void add(Note note) {
        if (notes.size() < MOST && notes.putIfAbsent(words(note), note) == null) {
            memory.put(
                    key,
                    notes.values().stream()
                            .map(each -> (each.warning() ? "!" : " ") + each.text())
                            .collect(Collectors.joining("\n")));
        }
    }

    synchronized List<Note> all() {
        return List.copyOf(notes.values());
    }
}
