package org.quadrat.lib.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrat.api.Note;

/**
 * Warns of the branches in a program's formulas that went the same way in every run. The mean may lie in the other
 * branch, which no error bar can show. Several threads may use one monitor at once.
 *
 * <p>It watches comparisons and their combinations, the conditions of {@code if}, step functions such as {@code floor},
 * and the arguments of {@code min} and {@code max}. It is quiet about these:
 *
 * <ul>
 *   <li>a branch that the variables' bounds decide;
 *   <li>an output that is itself an event;
 *   <li>a test of a continuous value for equality;
 *   <li>a constant limit that was never reached, as in {@code max(0, load)}, and {@code abs}, unless a sum cancels the
 *       side that was seen, as in {@code load - min(load, 5)}.
 * </ul>
 */
public final class BranchMonitor {
    private static final int MOST_LISTED = 5;

    private final Graph graph;
    private final int variables;
    private final List<Branch> branches;

    /**
     * For branch b, word 2b has the bits that have been 1 in a probe's value, and word 2b + 1 those that have been 0. A
     * bit in both shows two different values. States are merged by "or", so the order of the runs does not matter.
     */
    private final long[] seen;

    private volatile Watch watch;

    /** The branches that were still open when a kernel was compiled, and that kernel, which computes their probes. */
    private record Watch(List<Integer> open, int probes, Kernel kernel) {}

    /**
     * Creates a monitor for the formulas that a program has now.
     *
     * @param lower the least value of each variable, in the order of the kernel's input columns; negative infinity if
     *     it is unknown
     * @param upper the greatest value of each variable; positive infinity if it is unknown
     * @throws IllegalArgumentException unless there are two bounds for each variable
     */
    public BranchMonitor(Program program, double[] lower, double[] upper) {
        variables = program.variables();
        if (lower.length != variables || upper.length != variables) {
            throw new IllegalArgumentException("there must be bounds for " + variables + " variables");
        }
        graph = program.spans().isEmpty() ? new Graph() : program.graph().copy();
        branches = program.spans().isEmpty()
                ? List.of()
                : new BranchFinder(graph, new Ranges(graph, lower, upper), program.spans())
                        .find(program.outputNames(), program.results());
        seen = new long[2 * branches.size()];
        watch = compile(IntStream.range(0, branches.size())
                .filter(b -> !branches.get(b).probes().isEmpty())
                .boxed()
                .toList());
    }

    private Watch compile(List<Integer> open) {
        List<Integer> probes =
                open.stream().flatMap(b -> branches.get(b).probes().stream()).toList();
        return new Watch(open, probes.size(), new Stages(graph, variables, probes).compile());
    }

    /**
     * Records which way the branches go in the first {@code rows} rows. A row in which any variable is NaN is ignored.
     * It returns at once if no branch is left that could give a warning.
     *
     * @param columns the variables, as {@link Kernel#evaluate} takes them
     */
    public void observe(double[][] columns, int rows) {
        Watch current = watch;
        if (current.open().isEmpty()) {
            return;
        }
        boolean[] failed = new boolean[rows];
        for (int j = 0; j < variables; j++) {
            for (int row = 0; row < rows; row++) {
                failed[row] |= Double.isNaN(columns[j][row]);
            }
        }
        double[][] ways = new double[current.probes()][rows];
        current.kernel().evaluate(columns, ways, rows);
        long[] found = new long[seen.length];
        int probe = 0;
        for (int b : current.open()) {
            for (int end = probe + branches.get(b).probes().size(); probe < end; probe++) {
                for (int row = 0; row < rows; row++) {
                    if (!failed[row] && !Double.isNaN(ways[probe][row])) {
                        // Adding 0 turns -0 into 0.
                        long bits = Double.doubleToRawLongBits(ways[probe][row] + 0.0);
                        found[2 * b] |= bits;
                        found[2 * b + 1] |= ~bits;
                    }
                }
            }
        }
        add(found);
    }

    private synchronized void add(long[] found) {
        for (int i = 0; i < found.length; i++) {
            seen[i] |= found[i];
        }
        Watch current = watch;
        List<Integer> open = current.open().stream().filter(b -> !isSettled(b)).toList();
        // Compiling again only when the work halves keeps the number of compilations small.
        int probes =
                open.stream().mapToInt(b -> branches.get(b).probes().size()).sum();
        if (probes < current.probes() && 2 * probes <= current.probes()) {
            watch = compile(open);
        }
    }

    /** Returns whether a branch has gone both ways, or the one way that shows it to be harmless. */
    private boolean isSettled(int branch) {
        return branches.get(branch).kind() == Branch.Kind.ARGUMENT
                ? seen[2 * branch] != 0
                : (seen[2 * branch] & seen[2 * branch + 1]) != 0;
    }

    /** Returns a copy of what has been observed, for {@link #merge} on a monitor of the same program. */
    public synchronized BitSet state() {
        return BitSet.valueOf(seen);
    }

    /**
     * Adds what another monitor of the same program has observed. Merging a state twice does no harm.
     *
     * @throws IllegalArgumentException if the state has more branches than this program
     */
    public void merge(BitSet state) {
        long[] found = state.toLongArray();
        if (found.length > seen.length) {
            throw new IllegalArgumentException("the state is that of another program");
        }
        add(found);
    }

    /** Returns a warning for each output with branches that went one way only. There is none before the first run. */
    public synchronized List<Note> notes() {
        Map<String, List<Integer>> byOutput = IntStream.range(0, branches.size())
                .filter(b ->
                        !branches.get(b).probes().isEmpty() && (seen[2 * b] | seen[2 * b + 1]) != 0 && !isSettled(b))
                .boxed()
                .collect(Collectors.groupingBy(b -> branches.get(b).output(), LinkedHashMap::new, Collectors.toList()));
        List<Note> notes = new ArrayList<>();
        byOutput.forEach((output, oneSided) -> notes.add(warning(oneSided).about(output)));
        return notes;
    }

    private Note warning(List<Integer> oneSided) {
        // A branch that is computed from another one-sided branch only repeats it.
        BitSet terms = new BitSet();
        oneSided.forEach(b -> branches.get(b).terms().forEach(terms::set));
        BitSet derived = new BitSet();
        for (int term = terms.nextSetBit(0); term < terms.length(); term++) {
            List<Integer> sources = graph.arguments(term);
            derived.set(
                    term,
                    sources.stream()
                            .limit(graph.isCall(term, Operation.IF) ? 1 : sources.size())
                            .anyMatch(part -> terms.get(part) || derived.get(part)));
        }
        List<String> clauses = oneSided.stream()
                .filter(b -> !branches.get(b).terms().stream().allMatch(derived::get))
                .map(b -> branches.get(b).describe(Double.longBitsToDouble(seen[2 * b])))
                .distinct()
                .toList();
        return Note.warning(clauses.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
                + (clauses.size() > MOST_LISTED
                        ? "; and " + (clauses.size() - MOST_LISTED) + " more went one way only"
                        : "")
                + ". The mean and its interval leave out what happens otherwise, which may be rare but large."
                + " Use more runs, or truncate an input so as to study that case by itself and weight it by its"
                + " probability.");
    }
}
