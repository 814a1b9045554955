package org.quadrat.sampler.optimizedlhs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadrat.api.Note;
import org.quadrat.api.sampler.Design;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.sampler.Replicate;
import org.quadrat.lib.strata.LatinHypercube;
import org.quadrat.lib.strata.StoredPoints;
import org.quadrat.lib.strata.Strata;

/** A Latin design, annealed afresh for each replicate. */
record Optimized(Design base, int dimension, Goal goal, long steps, boolean shifted) implements Design {
    @Override
    public long size() {
        return base.size();
    }

    private Optional<Guarantee.Strata> strata() {
        return base.guarantees().stream()
                .filter(Guarantee.Strata.class::isInstance)
                .map(Guarantee.Strata.class::cast)
                .findFirst();
    }

    /** With one column or one row, swaps change nothing. */
    private boolean isChanged() {
        return dimension > 1 && size() > 1 && steps > 0;
    }

    private boolean isUnbiased() {
        return shifted || (!isChanged() && base.guarantees().contains(Guarantee.UNBIASED));
    }

    @Override
    public Set<Guarantee> guarantees() {
        Set<Guarantee> guarantees = new HashSet<>(Set.of(Guarantee.LATIN));
        strata().ifPresent(guarantees::add);
        if (isUnbiased()) {
            guarantees.add(Guarantee.UNBIASED);
        }
        return Set.copyOf(guarantees);
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(base.notes());
        if (shifted) {
            notes.remove(LatinHypercube.CENTERED_BIAS);
        } else if (isChanged()) {
            notes.add(
                    Note.warning(
                            "Optimised points favour some parts of the cube, so estimates are biased where inputs interact. Adding shift=true removes that."));
        }
        return notes;
    }

    @Override
    public long preparationBytes() {
        long terms = isChanged() ? goal.terms(size(), dimension) : 0;
        return base.preparationBytes()
                + (Double.BYTES + Integer.BYTES) * size() * dimension
                + Double.BYTES * terms * terms;
    }

    @Override
    public Replicate prepare(RandomKey key, Parallel parallel) {
        double[][] columns = StoredPoints.of(base, dimension, key.child(0), parallel);
        int[] stretches = new int[dimension];
        Arrays.setAll(stretches, j ->
                (int) (size() / strata().map(strata -> strata.levels().get(j)).orElse(1L)));
        if (isChanged()) {
            new Annealing(columns, stretches, goal.of(columns)).run(steps, key.child(1));
        }
        for (int j = 0; shifted && j < dimension; j++) {
            shift(columns[j], stretches[j], key.child(2).child(j));
        }
        return new StoredPoints(columns);
    }

    /** Rotates the levels, and the intervals within each, and draws the points anew. That makes each uniform. */
    private static void shift(double[] column, int stretch, RandomKey key) {
        int n = column.length;
        Strata strata = new Strata(n);
        long amount = key.below(-1, n);
        for (int i = 0; i < n; i++) {
            long interval = (long) (column[i] * n);
            column[i] = strata.point(
                    (interval / stretch + amount / stretch) * stretch % n + (interval + amount) % stretch, key.bits(i));
        }
    }
}
