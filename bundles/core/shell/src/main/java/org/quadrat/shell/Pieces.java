package org.quadrat.shell;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Interval;

/** The pieces that the reports of several commands share. */
final class Pieces {
    private Pieces() {}

    static Value.Cell rough(OptionalDouble value, int digits) {
        return Value.rough(value.orElse(Double.NaN), digits);
    }

    static Value of(Optional<Interval> interval) {
        return interval.<Value>map(each -> new Value.Items(List.of(Value.of(each.lower()), Value.of(each.upper()))))
                .orElse(Value.UNKNOWN);
    }

    static Value of(List<Correlation> correlations) {
        return new Value.Items(correlations.stream()
                .<Value>map(each -> Value.Fields.NONE
                        .with("inputs", new Value.Items(List.of(Value.of(each.first()), Value.of(each.second()))))
                        .with("target", rough(each.target(), 3))
                        .with("achieved", rough(each.achieved(), 3)))
                .toList());
    }

    /** The two ends of an interval as cells, rounded as {@code error} supports. */
    static List<Value.Cell> ends(Optional<Interval> interval, double error) {
        return List.of(
                Value.withError(interval.map(Interval::lower).orElse(Double.NaN), error),
                Value.withError(interval.map(Interval::upper).orElse(Double.NaN), error));
    }

    /** The columns of {@link #ends}. */
    static List<String> endColumns(String lower, String upper, double confidence) {
        String level = Wording.rounded(100 * confidence, 15) + "% ";
        return List.of(lower + "=" + level + "lower", upper + "=" + level + "upper");
    }

    /** Returns about the standard error that an interval stands for, which decides the digits that are shown. */
    static double precision(Interval interval) {
        return (interval.upper() - interval.lower()) / 4;
    }

    /** Returns the rows of a table that is one block. */
    static List<List<Value.Cell>> rows(Table table) {
        List<Column> block = table.block(0);
        return IntStream.range(0, block.get(0).rows())
                .mapToObj(row -> block.stream().map(column -> column.cell(row)).toList())
                .toList();
    }

    /** Returns a table's columns as {@link Table#headed} takes them. */
    static List<String> headedColumns(Table table) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(j -> table.columns().get(j) + "=" + table.headings().get(j))
                .toList();
    }
}
