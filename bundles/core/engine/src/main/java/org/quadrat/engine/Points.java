package org.quadrat.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Heap;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.api.sampler.WeightedDesign;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Sampling;
import org.quadrat.lib.statistics.Ranks;

/** The points of a plan, on the scale of the inputs, by the number of their run. */
final class Points implements Sample {
    /** Each thread may hold a replicate of this size for itself. */
    private static final long PRIVATE_BYTES = 1 << 20;

    private static final int ROWS_PER_TASK = 8192;
    private static final int BLOCK = 256;

    private final Plan plan;
    private final Inputs inputs;
    private final Workers workers;
    private final RandomKey root;
    private final Blame blame;
    private final boolean small;
    private final Preparations shared;

    /** The first few small replicates, which are read again for a result's excerpt and may be costly to prepare. */
    private final Map<Long, Replicate> early = new ConcurrentHashMap<>();

    private final long earlyCount;

    Points(Plan plan, Inputs inputs, Workers workers) {
        this.plan = plan;
        this.inputs = inputs;
        this.workers = workers;
        root = plan.root();
        blame = plan.blame();
        long bytes = plan.design().preparationBytes();
        small = bytes <= PRIVATE_BYTES;
        earlyCount = Math.min(KeptRuns.MOST_RUNS / plan.sampling().n(), Heap.budget() / 8 / Math.max(1, bytes));
        long wanted = plan.sampling().n() > (long) ROWS_PER_TASK * workers.threads() ? 2 : 2L * workers.threads();
        shared = new Preparations(
                (int) Math.max(1, Math.min(wanted, Heap.budget() / 2 / Math.max(1, bytes))), this::prepare);
    }

    private Replicate prepare(long replicate, Parallel parallel) {
        if (plan.recorded().isPresent()) {
            return plan.recorded().get().apply(replicate);
        }
        Replicate prepared = replicate < earlyCount ? early.get(replicate) : null;
        if (prepared == null) {
            prepared = plan.design().prepare(root.child(replicate), parallel);
        }
        if (replicate < earlyCount) {
            early.put(replicate, prepared);
        }
        return prepared;
    }

    Plan plan() {
        return plan;
    }

    @Override
    public Set<Guarantee> guarantees() {
        return plan.design().guarantees();
    }

    @Override
    public double[][] coordinates(int mostInputs, int mostPoints) {
        Picks picks = Picks.of(sampling().n(), mostPoints).among(sampling().n());
        double[] weights = new double[picks.count()];
        double[][] columns = gather(
                picks,
                IntStream.range(0, Math.min(mostInputs, inputs.size())).boxed().toList(),
                (first, rows, into, done) -> design(first, rows, into, 0));
        Arrays.fill(weights, 1);
        return plan.joint()
                ? Stream.of(columns)
                        .map(column -> Ranks.middles(column, weights))
                        .toArray(double[][]::new)
                : columns;
    }

    /** The number by which users know a run, from its place among these points. */
    long number(long index) {
        return plan.runsBefore() + index + 1;
    }

    /** Some inputs of some runs, as columns; their weights go into {@code weights}. */
    double[][] gather(Picks picks, List<Integer> wanted, double[] weights) {
        double[] some = new double[BLOCK];
        return gather(picks, wanted, (first, rows, columns, done) -> {
            fill(first + 1, rows, columns, some);
            System.arraycopy(some, 0, weights, done, rows);
        });
    }

    private interface Block {
        void fill(long first, int rows, double[][] columns, int rowsBefore);
    }

    private double[][] gather(Picks picks, List<Integer> wanted, Block block) {
        int most = picks.stride() > 1 ? 1 : BLOCK;
        double[][] values = new double[wanted.size()][picks.count()];
        double[][] columns = new double[inputs.size()][Math.min(most, picks.count())];
        for (int done = 0; done < picks.count(); done += most) {
            CancelledException.check();
            int rows = Math.min(most, picks.count() - done);
            block.fill(picks.run(done), rows, columns, done);
            for (int i = 0; i < values.length; i++) {
                System.arraycopy(columns[wanted.get(i)], 0, values[i], done, rows);
            }
        }
        return values;
    }

    @Override
    public Sampling sampling() {
        return plan.sampling();
    }

    @Override
    public List<String> inputs() {
        return inputs.names();
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(plan.notes());
        if (sampling().replicates() == 1 && !plan.guarantees(Guarantee.INDEPENDENT)) {
            notes.add(Note.warning(
                    "One replicate of this design gives no error bar; for one, ask for several with --replicates."));
        }
        return notes;
    }

    @Override
    public List<Correlation> correlations() {
        return Achieved.of(this, inputs);
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public void fill(long firstRun, int rows, double[][] columns, double[] weights) {
        Objects.checkFromIndexSize(firstRun - 1, rows, sampling().runs());
        fill(firstRun - 1, rows, columns, 0);
        if (!weigh(firstRun - 1, rows, weights, 0)) {
            Arrays.fill(weights, 0, rows, 1.0 / (double) sampling().n());
        }
    }

    @Override
    public double[][] replicate(long replicate) {
        long n = sampling().n();
        long first = Objects.checkIndex(replicate - 1, sampling().replicates()) * n;
        Heap.require(
                n >= Integer.MAX_VALUE ? Long.MAX_VALUE : Double.BYTES * n * inputs.size(),
                "a replicate of " + n + " points in memory");
        double[][] columns = new double[inputs.size()][];
        workers.forEach(columns.length, j -> columns[(int) j] = new double[(int) n]);
        workers.forEach((n - 1) / ROWS_PER_TASK + 1, task -> {
            int offset = (int) (task * ROWS_PER_TASK);
            fill(first + offset, (int) Math.min(ROWS_PER_TASK, n - offset), columns, offset);
        });
        return columns;
    }

    /** Writes the inputs of {@code rows} runs; {@code first} counts from 0 through all replicates. */
    void fill(long first, int rows, double[][] columns, int offset) {
        design(first, rows, columns, offset);
        plan.space().toInputs(columns, offset, offset + rows, plan.joint());
    }

    /** The first runs' points as the sampler gave them. */
    double[][] coordinates(int runs) {
        double[][] columns = new double[inputs.size()][runs];
        design(0, runs, columns, 0);
        return columns;
    }

    private void design(long first, int rows, double[][] columns, int offset) {
        blame.run(() -> eachReplicate(first, rows, (replicate, row, count, done) -> {
            if (small && count == sampling().n()) {
                prepare(replicate, Parallel.SERIAL).fill(row, count, columns, offset + done);
            } else {
                shared.use(replicate, prepared -> prepared.fill(row, count, columns, offset + done));
            }
        }));
    }

    /** Writes the weights of some runs, unless all are equal; says whether it did. */
    boolean weigh(long first, int rows, double[] weights, int offset) {
        if (plan.design() instanceof WeightedDesign weighted) {
            blame.run(() -> eachReplicate(
                    first,
                    rows,
                    (replicate, row, count, done) -> weighted.weights(row, count, weights, offset + done)));
            return true;
        }
        return false;
    }

    private interface Stretch {
        void of(long replicate, long firstRow, int rows, int rowsBefore);
    }

    private void eachReplicate(long first, int rows, Stretch stretch) {
        long n = sampling().n();
        long replicate = first / n;
        long row = first % n;
        for (int done = 0; done < rows; replicate++, row = 0) {
            int count = (int) Math.min(rows - done, n - row);
            stretch.of(replicate, row, count, done);
            done += count;
        }
    }
}
