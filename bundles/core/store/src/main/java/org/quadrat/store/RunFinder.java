package org.quadrat.store;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.study.Sampling;
import org.quadrat.internal.RunStore;

/** Finds the runs that serve one design, among all series of the same subject, sampler and seed. */
final class RunFinder implements RunStore.Lookup {
    private static final Pattern FROM = Pattern.compile(":from=(\\d{1,18})$");

    /** A series, whose rows of each replicate come after {@code skipped} earlier ones. */
    private record Source(long id, long n, long skipped, boolean isBudget) {}

    private final Object lock;
    private final Database database;
    private final int outputs;
    private final boolean sameNumber;
    private final long n;
    private final long skipped;
    private final boolean isBudget;
    private final List<Source> sources;

    /** The caller holds the lock, which guards the database. */
    RunFinder(
            Object lock,
            Database database,
            RunStore.Subject subject,
            Sampling sampling,
            int outputs,
            boolean sameNumber) {
        this.lock = lock;
        this.database = database;
        this.outputs = outputs;
        this.sameNumber = sameNumber;
        n = sampling.n();
        skipped = skipped(sampling.sampler().toString());
        isBudget = isBudget(sampling.sampler().toString());
        // The design's own series comes first, so that a result is repeated from the very runs that gave it.
        sources = database.query(
                "SELECT id, n, sampler FROM series WHERE fingerprint = ?1 AND inputs = ?2 AND seed = ?3 AND substr(sampler || ':', 1, length(?4)) = ?4 AND (sampler = ?5 OR sampler NOT LIKE '%:stage=%') ORDER BY NOT (sampler = ?5 AND n = ?6), id",
                row -> new Source(
                        row.getLong(1), row.getLong(2), skipped(row.getString(3)), isBudget(row.getString(3))),
                subject.fingerprint(),
                subject.inputs(),
                sampling.seed().orElseThrow(),
                sampling.sampler().name() + ":",
                sampling.sampler().toString(),
                n);
    }

    private static boolean isBudget(String sampler) {
        return sampler.contains(":budget=true");
    }

    private static long skipped(String sampler) {
        Matcher from = FROM.matcher(sampler);
        return from.find() ? Long.parseLong(from.group(1)) - 1 : 0;
    }

    @Override
    public Optional<double[]> find(long run, double[] inputs) {
        String point = SqliteStore.point(inputs);
        synchronized (lock) {
            return id(run, point, "failure IS NULL")
                    .map(id -> Cells.outputs(database, id))
                    .filter(values -> values.length == outputs);
        }
    }

    @Override
    public boolean hasFailed(long run, double[] inputs) {
        String point = SqliteStore.point(inputs);
        synchronized (lock) {
            return id(run, point, "failure IS NOT NULL").isPresent();
        }
    }

    private Optional<Long> id(long run, String point, String condition) {
        long replicate = (run - 1) / n;
        long row = skipped + (run - 1) % n;
        for (Source source : sources) {
            // Only in a budget, or in the first replicate of a first step, is a run's number the same at any size.
            boolean serves = !sameNumber
                    || (source.n() == n && source.skipped() == skipped)
                    || (replicate == 0 && (source.skipped() == 0 || source.isBudget()) && (skipped == 0 || isBudget));
            if (serves && row >= source.skipped() && row < source.skipped() + source.n()) {
                List<Long> found = database.query(
                        "SELECT id FROM runs WHERE series = ? AND run = ? AND point = ? AND " + condition,
                        each -> each.getLong(1),
                        source.id(),
                        replicate * source.n() + row - source.skipped() + 1,
                        point);
                if (!found.isEmpty()) {
                    return Optional.of(found.get(0));
                }
            }
        }
        return Optional.empty();
    }
}
