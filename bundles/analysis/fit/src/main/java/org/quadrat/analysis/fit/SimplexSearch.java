package org.quadrat.analysis.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrat.api.CancelledException;

/**
 * Minimises a function of a few variables without its slopes (Nelder and Mead 1965), so it may have kinks and edges.
 */
final class SimplexSearch {
    private static final int MOST_STEPS = 600;
    private static final int MOST_RESTARTS = 8;

    private SimplexSearch() {}

    private record Corner(List<Double> point, double value) {}

    /**
     * Returns the best point. A simplex can collapse too early, so the search starts again until that gains nothing.
     *
     * @param function is infinite where it is not defined, but not at the start
     * @param tolerance a difference in the function that does not matter
     */
    static double[] minimise(ToDoubleFunction<double[]> function, double[] start, double tolerance) {
        double[] best = start;
        double value = function.applyAsDouble(start);
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            best = descend(function, best, restart % 2 == 0 ? 0.3 : -0.03, tolerance);
            double before = value;
            value = function.applyAsDouble(best);
            if (before - value < tolerance) {
                break;
            }
        }
        return best;
    }

    private static double[] descend(
            ToDoubleFunction<double[]> function, double[] start, double size, double tolerance) {
        int last = start.length;
        Function<IntToDoubleFunction, Corner> corner = coordinates -> {
            double[] point = IntStream.range(0, last).mapToDouble(coordinates).toArray();
            return new Corner(DoubleStream.of(point).boxed().toList(), function.applyAsDouble(point));
        };
        List<Corner> corners = new ArrayList<>(IntStream.rangeClosed(0, last)
                .mapToObj(k -> corner.apply(j -> start[j] + (j == k ? size : 0)))
                .toList());
        corners.sort(Comparator.comparingDouble(Corner::value));
        for (int step = 0;
                step < MOST_STEPS && corners.get(last).value() - corners.get(0).value() > tolerance;
                step++) {
            CancelledException.check();
            Corner worst = corners.get(last);
            DoubleFunction<Corner> along = share -> corner.apply(j -> {
                double centre = corners.subList(0, last).stream()
                                .mapToDouble(each -> each.point().get(j))
                                .sum()
                        / last;
                return centre + share * (centre - worst.point().get(j));
            });
            Corner next = along.apply(1);
            if (next.value() < corners.get(0).value()) {
                Corner further = along.apply(2);
                next = further.value() < next.value() ? further : next;
            } else if (next.value() >= corners.get(last - 1).value()) {
                Corner nearer = along.apply(next.value() < worst.value() ? 0.5 : -0.5);
                next = nearer.value() < next.value() ? nearer : next;
            }
            if (next.value() < worst.value()) {
                corners.set(last, next);
            } else {
                List<Double> best = corners.get(0).point();
                corners.replaceAll(old -> corner.apply(j -> (old.point().get(j) + best.get(j)) / 2));
            }
            corners.sort(Comparator.comparingDouble(Corner::value));
        }
        return corners.get(0).point().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
