package org.quadrat.lib.charts;

import java.util.stream.IntStream;
import org.quadrat.api.model.Series;

/** Chooses the points of a series that are shown. */
public final class Curves {
    private static final int MOST_DRAWN = 250;

    private Curves() {}

    /** Returns the points that are drawn, counted from 0. */
    public static IntStream points(Series series) {
        return points(series, MOST_DRAWN);
    }

    /** Returns at most so many points, evenly spread, with the first and the last among them. */
    public static IntStream points(Series series, int most) {
        int count = Math.min(most, series.at().size());
        return IntStream.range(0, count).map(i ->
                (int) Math.round(i * (series.at().size() - 1.0) / Math.max(1, count - 1)));
    }
}
