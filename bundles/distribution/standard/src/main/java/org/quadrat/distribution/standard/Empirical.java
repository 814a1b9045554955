package org.quadrat.distribution.standard;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.table.DataTable;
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
        int column = column(table, parameters);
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
    }

    private static int column(DataTable table, Options parameters) {
        List<String> columns = table.columns();
        String file = parameters.get(FILE).toString();
        if (!parameters.has(COLUMN)) {
            if (columns.size() == 1) {
                return 0;
            }
            throw new InvalidInputException(
                    file + " has the columns " + Wording.list(columns) + "; choose one with column = \"NAME\"");
        }
        String name = parameters.get(COLUMN);
        if (columns.indexOf(name) != columns.lastIndexOf(name)) {
            throw new InvalidInputException(
                    file + " has several columns called " + Wording.quote(name) + "; give the number of one");
        }
        if (columns.contains(name)) {
            return columns.indexOf(name);
        }
        int[] alike = IntStream.range(0, columns.size())
                .filter(j -> columns.get(j).equalsIgnoreCase(name))
                .toArray();
        if (alike.length == 1) {
            return alike[0];
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= columns.size()) {
            return Integer.parseInt(name) - 1;
        }
        // The name may be missing because another line was taken for the header.
        throw new InvalidInputException(file + ": " + Wording.unknown("column", name, columns)
                + table.notes().stream().map(note -> "\n" + note.shown()).collect(Collectors.joining()));
    }
}
