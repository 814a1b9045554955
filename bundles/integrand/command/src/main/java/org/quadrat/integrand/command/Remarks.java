package org.quadrat.integrand.command;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quadrat.api.Note;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.integrand.command.printout.Doubts;

/**
 * The notes that a model's runs have given, one on each topic. They are kept in the store with the runs, so that a
 * result which is made from stored runs has them too. Thread-safe.
 */
final class Remarks implements Doubts {
    private static final int MOST = 50;
    private static final String WARNING = "warning";

    private final Map<String, Note> notes = new TreeMap<>();
    private ModelMemory memory = ModelMemory.temporary();
    private String key = "";

    /** Takes up the notes that are stored for a model, and stores the later ones there. */
    synchronized void keepIn(ModelMemory store, String fingerprint) {
        memory = store;
        key = "notes " + fingerprint;
        notes.clear();
        store.get(key).stream()
                .flatMap(String::lines)
                .map(line -> line.split("\t", 3))
                .filter(parts -> parts.length == 3)
                .forEach(parts -> notes.put(parts[0], new Note(parts[2], parts[1].equals(WARNING))));
    }

    @Override
    public synchronized void add(String topic, Note note) {
        boolean hasRoom = notes.values().stream()
                        .filter(other -> other.warning() == note.warning())
                        .count()
                < MOST;
        if (hasRoom && notes.putIfAbsent(oneLine(topic), note) == null) {
            save();
        }
    }

    synchronized void withdraw(String topic) {
        if (notes.remove(oneLine(topic)) != null) {
            save();
        }
    }

    synchronized List<Note> all() {
        return List.copyOf(notes.values());
    }

    private void save() {
        memory.put(
                key,
                notes.entrySet().stream()
                        .map(entry -> entry.getKey() + "\t" + (entry.getValue().warning() ? WARNING : "note") + "\t"
                                + oneLine(entry.getValue().text()))
                        .collect(Collectors.joining("\n")));
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\t\\r\\n]", " ");
    }
}
