package org.quadrat.lib.charts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.api.report.Chart;

/** Collects bars by category and series. */
public final class Bars {
    /** A command draws at most so many outputs. */
    public static final int MOST_OUTPUTS = 12;

    private final Map<String, Integer> categories = new LinkedHashMap<>();
    private final Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();

    /** What a caption must say if only the first outputs are drawn; empty or with a blank before it. */
    public static String remark(int outputs) {
        return outputs > MOST_OUTPUTS ? " The first " + MOST_OUTPUTS + " of " + outputs + " outputs are drawn." : "";
    }

    /** Adds a bar; the ends of its interval are NaN if it has none. */
    public void add(String name, String category, double value, double lower, double upper) {
        categories.putIfAbsent(category, categories.size());
        series.computeIfAbsent(name, key -> new ArrayList<>())
                .add(new Chart.Mark(value, requireNonNull(categories.get(category)), lower, upper));
    }

    public Chart chart(String title, Chart.Axis axis) {
        return new Chart(
                title,
                axis,
                new Chart.Categories("", List.copyOf(categories.keySet())),
                series.entrySet().stream()
                        .map(entry -> new Chart.Series(entry.getKey(), Chart.Style.BARS, entry.getValue()))
                        .toList());
    }
}
