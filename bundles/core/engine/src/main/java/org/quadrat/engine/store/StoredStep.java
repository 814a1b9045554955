package org.quadrat.engine.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quadrat.engine.problem.ResponseFunction;
import org.quadrat.internal.RunStore;

/**
 * Calls a model through one series of a store. It looks up a block of runs, gives each stretch of missing ones to the
 * model as one batch, and saves that batch before it goes on.
 *
 * @param runsBefore the runs that came before the series. The model numbers its runs after those, but a series counts
 *     its own from 1
 * @param reused counts the runs that were found
 * @param changed counts the runs that the series has with other inputs
 */
record StoredStep(
        RunStore.Series series, long runsBefore, ResponseFunction.Step model, AtomicLong reused, AtomicLong changed)
        implements ResponseFunction.Step {
    @Override
    public Map<Integer, String> evaluate(long firstRun, int rows, double[][] inputs, double[][] results) {
        BitSet missing = new BitSet();
        for (int row = 0; row < rows; row++) {
            long run = firstRun - runsBefore + row;
            double[] point = row(inputs, row);
            Optional<double[]> stored = series.find(run, point);
            if (stored.isPresent()) {
                reused.incrementAndGet();
                for (int k = 0; k < results.length; k++) {
                    results[k][row] = stored.get()[k];
                }
            } else {
                missing.set(row);
                changed.addAndGet(series.differs(run, point) ? 1 : 0);
            }
        }
        Map<Integer, String> failures = new HashMap<>();
        for (int from = missing.nextSetBit(0); from >= 0; from = missing.nextSetBit(missing.nextClearBit(from))) {
            int first = from;
            runAndSave(firstRun, from, missing.nextClearBit(from), inputs, results)
                    .forEach((row, reason) -> failures.put(first + row, reason));
        }
        return failures;
    }

    /** Runs the rows from {@code from} up to {@code to}, and returns their failures by the row within that stretch. */
    private Map<Integer, String> runAndSave(long firstRun, int from, int to, double[][] inputs, double[][] results) {
        int rows = to - from;
        double[][] stretch = Stream.of(inputs)
                .map(column -> Arrays.copyOfRange(column, from, to))
                .toArray(double[][]::new);
        double[][] outputs = new double[results.length][rows];
        long start = System.nanoTime();
        Map<Integer, String> failures = model.evaluate(firstRun + from, rows, stretch, outputs);
        double secondsEach = (double) (System.nanoTime() - start) / 1e9 / rows;
        Runnable saves = () -> {
            for (int row = 0; row < rows; row++) {
                double[] values = row(outputs, row);
                Optional<String> failure = Optional.ofNullable(failures.get(row))
                        .or(() -> DoubleStream.of(values).allMatch(Double::isFinite)
                                ? Optional.empty()
                                : Optional.of("an output is not finite"));
                series.save(firstRun - runsBefore + from + row, row(inputs, from + row), values, failure, secondsEach);
            }
        };
        if (rows > 1) {
            series.together(saves);
        } else {
            saves.run();
        }
        for (int k = 0; k < results.length; k++) {
            System.arraycopy(outputs[k], 0, results[k], from, rows);
        }
        return failures;
    }

    private static double[] row(double[][] columns, int row) {
        return Stream.of(columns).mapToDouble(column -> column[row]).toArray();
    }
}
