package org.quadrat.array.file;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.ArrayRequest;
import org.quadrat.api.array.Blueprint;
import org.quadrat.api.array.FixedArray;
import org.quadrat.api.array.Levels;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.table.DataTable;
import org.quadrat.api.table.TableReader;
import org.quadrat.lib.strata.Balance;

/** The user's own array. Its symbols may be any numbers, and every tuple is counted before it is used. */
@Component(service = ArrayConstructor.class)
public final class FileArray implements ArrayConstructor, FixedArray {
    private static final Option<Path> PATH = Option.path("path", "A table of symbols, or rows of digits");

    private final TableReader tables;

    @Activate
    public FileArray(@Reference TableReader tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return "file";
    }

    @Override
    public String summary() {
        return "Your own array, verified before use";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PATH);
    }

    @Override
    public boolean isStandard() {
        return true;
    }

    @Override
    public List<Blueprint> offers(ArrayRequest request) {
        return request.options().has(PATH) ? List.of(array(request.options(), request.strength())) : List.of();
    }

    @Override
    public Blueprint array(Options options, int strength) {
        DataTable table = tables.readArray(options.get(PATH));
        List<Integer> own = table.inputColumns();
        int[][] columns =
                own.stream().map(j -> Balance.symbols(table.finiteNumbers(j))).toArray(int[][]::new);
        int[] levels = Stream.of(columns)
                .mapToInt(column -> IntStream.of(column).max().orElseThrow() + 1)
                .toArray();
        if (columns.length < strength || IntStream.of(levels).anyMatch(s -> s < 2)) {
            throw new InvalidInputException(options.get(PATH) + " must have at least "
                    + Wording.count(strength, "column") + ", each with two or more symbols");
        }
        new Balance(columns, levels).violation(strength).ifPresent(violation -> {
            throw new InvalidInputException(options.get(PATH) + " is no orthogonal array of strength " + strength + ": "
                    + violation.describe(own.stream().map(table.columns()::get).toList())
                    // A misread file shows as a violation, so this is where its notes matter.
                    + table.notes().stream().map(note -> "\n" + note.shown()).collect(Collectors.joining()));
        });
        int[][] sorted = IntStream.range(0, columns.length)
                .boxed()
                .sorted(Comparator.comparingInt(j -> -levels[j]))
                .map(j -> columns[j])
                .toArray(int[][]::new);
        return new Blueprint(
                columns[0].length,
                Levels.of(levels),
                strength,
                () -> (column, firstRow, rows, into) ->
                        System.arraycopy(sorted[column], (int) firstRow, into, 0, rows));
    }
}
