package org.quadrat.integrand.command.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.integrand.command.files.WatchedFile.Verdict;

/**
 * Makes a model's fingerprint from its files, and watches them while it runs. A file that runs write to keeps the
 * digest that it had when it was first counted, so that the fingerprint stays the same. Thread-safe.
 */
public final class FileWatch {
    /** Beyond this many files, the looks are spaced out so that they take a tenth of the time. */
    private static final int MANY_FILES = 200;

    private final ModelFiles files;
    private final ModelMemory memory;
    private final String model;
    private final Map<String, WatchedFile> watched = new TreeMap<>();
    private final String fingerprint;
    private long spanStart = System.nanoTime();
    private long nextLook = spanStart;

    /**
     * Reads every file that counts.
     *
     * @param model a digest of all about the model but these files. What is learnt of a file holds for that model alone
     */
    public FileWatch(ModelFiles files, String model, ModelMemory memory) {
        this.files = files;
        this.memory = memory;
        this.model = model;
        Map<String, String> digests = new TreeMap<>();
        for (Source source : files.sources()) {
            digests.put(
                    source.name(),
                    files.isListedAsWritten(source)
                            ? WatchedFile.formerDigest(memory, key(source))
                            : watch(source, false).counted());
        }
        digests.values().removeIf(Source.ABSENT::equals);
        Fingerprint digest = new Fingerprint().add(model);
        digests.forEach((name, content) -> digest.add(name).add(content));
        fingerprint = digest.finish();
    }

    private String key(Source source) {
        return "file " + model + " " + source.name();
    }

    private WatchedFile watch(Source source, boolean isNew) {
        return watched.computeIfAbsent(source.name(), any -> new WatchedFile(source, memory, key(source), isNew));
    }

    public String fingerprint() {
        return fingerprint;
    }

    /**
     * Looks for changes after a run, and keeps what it learns in the store.
     *
     * @param start the {@link System#nanoTime} at which the run started
     * @param succeeded false if the run failed, and so may have ended before it came to write
     */
    public synchronized void afterRun(long start, boolean succeeded) {
        long now = System.nanoTime();
        if (now - nextLook < 0) {
            return;
        }
        if (files.hasFolders()) {
            files.sources().stream()
                    .filter(source -> !files.isListedAsWritten(source))
                    .forEach(source -> watch(source, true));
        }
        // Runs that overlap all see the same edit, so only those that follow each other are separate evidence.
        boolean endsSpan = succeeded && start - spanStart >= 0;
        watched.values().forEach(file -> file.look(endsSpan));
        long end = System.nanoTime();
        spanStart = endsSpan ? end : spanStart;
        nextLook =
                watched.values().stream().mapToInt(WatchedFile::size).sum() > MANY_FILES ? end + 9 * (end - now) : end;
    }

    /**
     * Returns the names of the counted files that are not among some others. Their digests are kept in the store, so
     * that the user may list any of them under writes without losing runs.
     */
    public synchronized List<String> rememberAllBut(Set<Path> others) {
        List<WatchedFile> rest = watched.values().stream()
                .filter(file -> !file.counted().equals(Source.ABSENT)
                        && !others.contains(file.source().path().normalize()))
                .toList();
        rest.stream().filter(file -> memory.get(key(file.source())).isEmpty()).forEach(WatchedFile::remember);
        return rest.stream().map(file -> file.source().name()).toList();
    }

    /** Returns a note on each kind of change that has been seen, by this command or an earlier one. */
    public synchronized List<Note> notes() {
        String mixed =
                " changed while runs were under way, so the runs before and after that may be of different models."
                        + " The same command makes them anew, unless the change is undone; in that case, use a fresh store.";
        return Stream.of(
                        note(
                                file -> file.verdict() == Verdict.EDITED
                                        && file.source().certain(),
                                true,
                                names -> "The file " + names + mixed),
                        note(
                                file -> file.verdict() == Verdict.EDITED
                                        && !file.source().certain(),
                                true,
                                names -> "The file " + names + mixed
                                        + " If the program only writes to it, list it under writes, which keeps the runs."),
                        note(
                                file -> file.verdict() == Verdict.LIKELY_WRITTEN,
                                true,
                                names -> "The runs seem to write to " + names
                                        + ", so the store overlooks changes there. If that is right, list it under writes. If the program reads it, list it under depends."),
                        note(
                                file -> file.verdict() == Verdict.WRITTEN,
                                false,
                                names -> "The runs write to " + names
                                        + ", so the store overlooks changes there, unless you list it under depends."))
                .flatMap(notes -> notes)
                .toList();
    }

    private Stream<Note> note(Predicate<WatchedFile> which, boolean warning, UnaryOperator<String> text) {
        List<String> names = watched.values().stream()
                .filter(which)
                .map(file -> file.source().name())
                .toList();
        return names.isEmpty() ? Stream.of() : Stream.of(new Note(text.apply(Wording.list(names)), warning));
    }
}
