package org.quadrat.distribution.standard;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.table.DataTable;
import org.quadrat.api.table.MatchedColumns;
import org.quadrat.api.table.TableReader;
import org.quadrat.lib.statistics.Steps;

/** The values in a column of the user's table, each as likely as the others. Nothing is interpolated. */
@Component
public final class Empirical implements DistributionFamily {
    private static final Option<Path> FILE = Option.path("file", "A table, such as a CSV file");
    private static final Option<String> COLUMN =
            Option.text("column", "Its name, or its number from 1 (default: the only one)");

    private final TableReader tables;

    @Activate
    public Empirical(@Reference TableReader tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return "empirical";
    }

    @Override
    public String summary() {
        return "One of the values observed in a column of a table";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILE, COLUMN);
    }

    @Override
    public Distribution create(Options parameters) {
        DataTable table = tables.read(parameters.get(FILE));
        int column = MatchedColumns.one(table, parameters.find(COLUMN), "column = \"NAME\"");
        double[] values = table.finiteNumbers(column);
        Steps steps = new Steps(values, DoubleStream.of(values).map(value -> 1).toArray());
        // A row that was taken for a header, a remark or a value shows here.
        Note summary = Note.info("Column " + Wording.quote(table.columns().get(column)) + " has "
                + Wording.count(values.length, "value") + " from " + Wording.number(steps.quantile(0)) + " to "
                + Wording.number(steps.quantile(1)) + ", starting at " + table.place(0) + ".");
        return new Observed(
                steps, Stream.concat(table.notes().stream(), Stream.of(summary)).toList());
    }

    private record Observed(Steps steps, List<Note> notes) implements Distribution {
        @Override
        public double quantile(double p) {
            return steps.quantile(p);
        }

        @Override
        public double cdf(double x) {
            return steps.cdf(x);
        }

        @Override
        public double mean() {
            return steps.mean();
        }

        @Override
        public double variance() {
            return steps.variance();
        }
    }
}
