package org.quadrat.sampler.optimizedlhs;

import org.quadrat.api.CancelledException;
import org.quadrat.api.sampler.RandomKey;

/**
 * Threshold accepting (Dueck and Scheuer 1990): a swap is made unless it is worse by more than a threshold, which falls
 * to 0. Rows swap only within one level of the array, so its strength stays. All arithmetic is that of IEEE 754, so a
 * key gives the same design on any machine.
 */
final class Annealing {
    private static final int PROBES = 200;

    private final double[][] columns;
    private final int[] stretches;
    private final Criterion criterion;

    /** For each column, the row in each of its intervals. */
    private final int[][] rows;

    /** Works on Latin columns in place. A stretch is the number of intervals in one of a column's levels. */
    Annealing(double[][] columns, int[] stretches, Criterion criterion) {
        this.columns = columns;
        this.stretches = stretches;
        this.criterion = criterion;
        int n = columns[0].length;
        rows = new int[columns.length][n];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < n; i++) {
                rows[j][(int) (columns[j][i] * n)] = i;
            }
        }
    }

    void run(long steps, RandomKey key) {
        int n = columns[0].length;
        // Swaps of near values succeed far more often than others.
        int reach = 3 + n / 20;
        double mean = 0;
        for (int probe = 1; probe <= PROBES; probe++) {
            mean += Math.abs(attempt(key, -probe, n, Double.NEGATIVE_INFINITY)) / PROBES;
        }
        for (long step = 0; step < steps; step++) {
            if (step % 1024 == 0) {
                CancelledException.check();
            }
            double left = 1 - (double) step / (double) steps;
            attempt(key, step, reach, mean * criterion.heat() * left * left * left);
        }
    }

    /** Tries one swap, of intervals that are at most {@code reach} apart, and returns its change. */
    private double attempt(RandomKey key, long step, int reach, double threshold) {
        int column = Math.floorMod(step, columns.length);
        int[] order = rows[column];
        int stretch = stretches[column];
        int first = (int) (key.uniform(2 * step) * order.length);
        int start = first - first % stretch;
        int from = Math.max(start, first - reach);
        int to = Math.min(start + stretch - 1, first + reach);
        if (from == to) {
            return 0;
        }
        int second = from + (int) (key.uniform(2 * step + 1) * (to - from));
        second += second >= first ? 1 : 0;
        int a = order[first];
        int b = order[second];
        double change = criterion.change(column, a, b);
        if (change < threshold) {
            criterion.swap(column, a, b);
            double value = columns[column][a];
            columns[column][a] = columns[column][b];
            columns[column][b] = value;
            order[first] = b;
            order[second] = a;
        }
        return change;
    }
}
