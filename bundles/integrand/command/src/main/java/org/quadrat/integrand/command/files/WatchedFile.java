package org.quadrat.integrand.command.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.model.ModelMemory;

/**
 * One source while a study runs, with the evidence on who changes it. The system does not tell who wrote to a file, so
 * that is judged by how often it changes: a log changes with nearly every run, and a file that the user edits does not.
 * Not thread-safe.
 */
final class WatchedFile {
    /** What the changes to a file are taken for. */
    enum Verdict {
        /** It has not been seen to change. It counts. */
        UNCHANGED,

        /** It has changed now and then, or is known to be read. It counts. */
        EDITED,

        /** A run has created it, or it has changed with many runs, or with the only ones so far. It does not count. */
        LIKELY_WRITTEN,

        /** It has changed with most runs, and more than once. It does not count. */
        WRITTEN;

        boolean counts() {
            return this == UNCHANGED || this == EDITED;
        }
    }

    /** What the store remembers of a file: the verdict, and the digest under which the runs are stored. */
    private record Fact(Verdict verdict, String digest) {
        static Optional<Fact> parse(String text) {
            return Stream.of(Verdict.values())
                    .filter(verdict -> text.startsWith(verdict + " "))
                    .findFirst()
                    .map(verdict -> new Fact(verdict, text.substring(text.indexOf(' ') + 1)));
        }
    }

    private final Source source;
    private final ModelMemory memory;
    private final String key;
    private final String counted;
    private Verdict verdict;
    private List<String> stamp;

    /** The spans of time in which it has and has not changed. Each span holds at least one whole run. */
    private int changed;

    private int unchanged;
    private boolean hasChangedInSpan;

    /**
     * Starts to watch a source.
     *
     * @param isNew whether it has appeared since the fingerprint was made
     */
    WatchedFile(Source source, ModelMemory memory, String key, boolean isNew) {
        this.source = source;
        this.memory = memory;
        this.key = key;
        stamp = isNew ? List.of() : source.stamp();
        Optional<Fact> fact = memory.get(key).flatMap(Fact::parse);
        if (fact.isPresent() && !fact.get().verdict().counts() && !source.certain()) {
            counted = fact.get().digest();
            verdict = fact.get().verdict();
            changed = verdict == Verdict.WRITTEN ? 2 : 1;
        } else {
            counted = isNew ? Source.ABSENT : source.digest();
            // After an edit has been undone, the stored runs are found again, and some were made with the edit.
            verdict = fact.equals(Optional.of(new Fact(Verdict.EDITED, counted))) ? Verdict.EDITED : Verdict.UNCHANGED;
        }
    }

    /** Returns the digest under which runs were stored before the study listed a file under writes. */
    static String formerDigest(ModelMemory memory, String key) {
        return memory.get(key).flatMap(Fact::parse).map(Fact::digest).orElse(Source.ABSENT);
    }

    Source source() {
        return source;
    }

    /** Returns the digest that goes into the fingerprint. It stays the same when runs write to the file. */
    String counted() {
        return counted;
    }

    /** Returns how many files were there at the last look. */
    int size() {
        return stamp.size();
    }

    Verdict verdict() {
        return verdict;
    }

    /** Keeps the counted digest in the store, so that listing this file under writes will not lose the runs. */
    void remember() {
        memory.put(key, verdict + " " + counted);
    }

    /**
     * Looks at the file after a run.
     *
     * @param endsSpan whether a whole run has succeeded since the last span ended
     */
    void look(boolean endsSpan) {
        List<String> now = source.stamp();
        // A file that is only touched, or is written again with the same content, has not changed.
        if (!now.equals(stamp)
                && !hasChangedInSpan
                && (changed > 0 || !source.digest().equals(counted))) {
            hasChangedInSpan = true;
            changed++;
        }
        stamp = now;
        if (endsSpan) {
            unchanged += hasChangedInSpan ? 0 : 1;
            hasChangedInSpan = false;
        }
        if (changed > 0 && judge() != verdict) {
            verdict = judge();
            remember();
        }
    }

    private Verdict judge() {
        if (source.certain()) {
            return Verdict.EDITED;
        }
        if (changed >= 2 && changed >= 2L * unchanged) {
            return Verdict.WRITTEN;
        }
        return counted.equals(Source.ABSENT) || unchanged == 0 || (changed >= 3 && 3L * changed >= unchanged)
                ? Verdict.LIKELY_WRITTEN
                : Verdict.EDITED;
    }
}
