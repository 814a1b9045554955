package org.quadrat.api.report;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Some series on one pair of axes. Keep it small: a page has room for some 40,000 points in all.
 *
 * @param title empty if it needs none
 */
public record Chart(String title, Chart.Axis x, Chart.Axis y, List<Chart.Series> series) {
    public Chart {
        series = List.copyOf(series);
    }

    /** An axis. */
    public sealed interface Axis {
        String name();
    }

    /** Numbers, on the range that the series need. */
    public record Linear(String name) implements Axis {}

    /** Positive numbers, with equal ratios equally far apart. */
    public record Logarithmic(String name) implements Axis {}

    /** The unit interval, cut into so many equal parts for each of {@code cuts}, from the finest to the coarsest. */
    public record Unit(String name, List<Long> cuts) implements Axis {
        public Unit {
            cuts = List.copyOf(cuts);
        }
    }

    /** Labels, which a series refers to by their place from 0. */
    public record Categories(String name, List<String> labels) implements Axis {
        public Categories {
            labels = List.copyOf(labels);
        }
    }

    /** How a series is drawn. */
    public enum Style {
        POINTS,
        /** With a band where the marks have intervals. */
        LINE,
        /** Each y holds up to the next x, as in a cdf. */
        STEPS,
        /** Like {@link #STEPS}, and filled, as in a histogram. */
        AREA,
        /** Along x, from 0 or on a logarithmic axis from 1, for the categories of y. An interval is one of x. */
        BARS,
        /**
         * Like {@link #BARS}, but each bar starts at its mark's {@code lower}, and all series share their rows, as in a
         * tornado chart.
         */
        SWINGS,
        /** A vertical line at the x of each mark, under the name of the series. */
        MARKERS,
        /**
         * A cdf that is not drawn. The reader moves a threshold along x, and is told from it the chance of exceeding
         * that.
         */
        THRESHOLD
    }

    /** One mark, with the ends of its interval or else NaN. A mark that is not finite is left out. */
    public record Mark(double x, double y, double lower, double upper) {
        public static Mark at(double x, double y) {
            return new Mark(x, y, Double.NaN, Double.NaN);
        }
    }

    /** Marks that belong together; the name is empty if it needs none. */
    public record Series(String name, Style style, List<Mark> marks) {
        public Series {
            marks = List.copyOf(marks);
        }

        /** Points without a name, from their coordinates. */
        public static Series points(double[] x, double[] y) {
            return new Series(
                    "",
                    Style.POINTS,
                    IntStream.range(0, x.length)
                            .mapToObj(i -> Mark.at(x[i], y[i]))
                            .toList());
        }
    }
}
