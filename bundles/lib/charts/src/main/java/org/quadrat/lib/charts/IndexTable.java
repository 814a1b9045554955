package org.quadrat.lib.charts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.EstimatedValue;
import org.quadrat.api.study.Interval;
import org.quadrat.api.study.SobolIndices;

/** Collects Sobol' indices into a table, with a row for each output and each input or group. */
public final class IndexTable {
    private final List<List<Value.Cell>> rows = new ArrayList<>();

    /** Adds a row for each entry, in their order. */
    public void add(String output, Collection<Map.Entry<String, SobolIndices>> entries) {
        for (Map.Entry<String, SobolIndices> entry : entries) {
            rows.add(Stream.of(
                            List.of(Value.of(output), Value.of(entry.getKey())),
                            cells(entry.getValue().first()),
                            cells(entry.getValue().total()))
                    .flatMap(List::stream)
                    .toList());
        }
    }

    /** An index is shown to the digits that its interval supports, and to four decimals at most. */
    private static List<Value.Cell> cells(EstimatedValue index) {
        double error = index.interval()
                .map(interval -> Math.max((interval.upper() - interval.lower()) / 2, 1e-3))
                .orElse(0.01);
        return DoubleStream.of(
                        index.value(),
                        index.interval().map(Interval::lower).orElse(Double.NaN),
                        index.interval().map(Interval::upper).orElse(Double.NaN))
                .mapToObj(number -> Value.withError(number, error))
                .toList();
    }

    /**
     * Returns the table, unless it has no rows.
     *
     * @param heading as {@link Table#headed} takes it
     * @param kind the name of the second column, such as {@code input}
     */
    public Optional<Table> table(String heading, String kind) {
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Table.headed(
                        heading,
                        List.of(
                                "output",
                                kind,
                                "first",
                                "firstLower=lower",
                                "firstUpper=upper",
                                "total",
                                "totalLower=lower",
                                "totalUpper=upper"),
                        rows));
    }
}
