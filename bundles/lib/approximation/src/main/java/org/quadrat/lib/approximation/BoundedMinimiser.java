package org.quadrat.lib.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Minimises a smooth function within bounds, by the limited-memory BFGS method (Liu and Nocedal 1989) with each step
 * projected onto the bounds. Hipparchus has no method that uses both gradients and bounds at this cost.
 */
public final class BoundedMinimiser {
    private static final int MEMORY = 10;
    private static final int MOST_HALVINGS = 6;

    /** No variable moves further than this in one step. They are logarithms and the like. */
    private static final double LONGEST_STEP = 3;

    /** A function with its gradient. */
    @FunctionalInterface
    public interface Objective {
        /** Returns the value at x, or infinity where there is none, and writes the gradient. */
        double at(double[] x, double[] gradient);
    }

    @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
    private record Step(double[] move, double[] change, double curvature) {}

    private final double[] lower;
    private final double[] upper;
    private final List<Step> steps = new ArrayList<>();

    private BoundedMinimiser(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /**
     * Returns the best point found.
     *
     * @param leastGain the search ends after three steps in a row that each gain less than this
     */
    public static double[] minimise(
            Objective objective, double[] start, double[] lower, double[] upper, int mostCalls, double leastGain) {
        return new BoundedMinimiser(lower, upper).from(start, objective, mostCalls, leastGain);
    }

    private double[] from(double[] start, Objective objective, int mostCalls, double leastGain) {
        int size = start.length;
        double[] x = start.clone();
        double[] gradient = new double[size];
        double value = objective.at(x, gradient);
        for (int calls = 1, idle = 0; calls < mostCalls && idle < 3 && Double.isFinite(value); ) {
            double[] direction = direction(x, gradient);
            double longest = DoubleStream.of(direction).map(Math::abs).max().orElse(0);
            double length = Math.min(1, (steps.isEmpty() ? 1 : LONGEST_STEP) / longest);
            double[] next = new double[size];
            double[] move = new double[size];
            double[] nextGradient = new double[size];
            double nextValue = Double.POSITIVE_INFINITY;
            boolean descends = false;
            for (int halving = 0;
                    halving < MOST_HALVINGS && !descends && longest > 0;
                    halving++, length /= 2.5, calls++) {
                for (int i = 0; i < size; i++) {
                    next[i] = Math.max(lower[i], Math.min(upper[i], x[i] + length * direction[i]));
                    move[i] = next[i] - x[i];
                }
                nextValue = objective.at(next, nextGradient);
                descends = nextValue < value + 1e-4 * Math.min(0, Vectors.dot(gradient, move));
            }
            if (!descends) {
                // The memory may have misled it, so the plain gradient gets one more try.
                idle = steps.isEmpty() ? Integer.MAX_VALUE : idle + 1;
                steps.clear();
                continue;
            }
            remember(move, gradient, nextGradient);
            idle = value - nextValue < leastGain ? idle + 1 : 0;
            x = next;
            gradient = nextGradient;
            value = nextValue;
        }
        return x;
    }

    private void remember(double[] move, double[] before, double[] after) {
        double[] change = after.clone();
        Vectors.add(-1, before, change, change.length);
        double curvature = Vectors.dot(move, change);
        if (curvature > 1e-10 * Vectors.dot(change, change)) {
            steps.add(new Step(move, change, curvature));
            if (steps.size() > MEMORY) {
                steps.remove(0);
            }
        }
    }

    /** The two-loop recursion, over the variables that no bound holds. */
    private double[] direction(double[] x, double[] gradient) {
        int size = x.length;
        IntPredicate held = i -> (x[i] <= lower[i] && gradient[i] > 0) || (x[i] >= upper[i] && gradient[i] < 0);
        double[] direction = IntStream.range(0, size)
                .mapToDouble(i -> held.test(i) ? 0 : -gradient[i])
                .toArray();
        double[] shares = new double[steps.size()];
        for (int k = steps.size() - 1; k >= 0; k--) {
            shares[k] =
                    Vectors.dot(steps.get(k).move(), direction) / steps.get(k).curvature();
            Vectors.add(-shares[k], steps.get(k).change(), direction, size);
        }
        if (!steps.isEmpty()) {
            Step last = steps.get(steps.size() - 1);
            double scale = last.curvature() / Vectors.dot(last.change(), last.change());
            Arrays.setAll(direction, i -> scale * direction[i]);
        }
        for (int k = 0; k < steps.size(); k++) {
            Step step = steps.get(k);
            Vectors.add(
                    shares[k] - Vectors.dot(step.change(), direction) / step.curvature(), step.move(), direction, size);
        }
        Arrays.setAll(direction, i -> held.test(i) ? 0 : direction[i]);
        return direction;
    }
}
