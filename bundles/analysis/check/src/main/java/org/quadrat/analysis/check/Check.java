package org.quadrat.analysis.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.analysis.Analysis;
import org.quadrat.api.analysis.AnalysisRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.report.Figure;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Value;
import org.quadrat.api.sampler.RandomKey;
import org.quadrat.api.table.DataTable;
import org.quadrat.lib.array.ArrayChoice;
import org.quadrat.lib.charts.Projections;
import org.quadrat.lib.strata.Shuffle;

/** Reports a file's Latin property, strength and uniformity. */
@Component
public final class Check implements Analysis {
    private static final Option<List<Long>> LEVELS = Option.wholes(
            "levels", "Count tuples at these levels, for all columns or each (default: found)", 2, Limits.LEVELS);
    private static final Option<Long> REPLICATE = Option.whole(
            "replicate", "Which to check, where the file marks several (default: the first)", 0, Limits.EVALUATIONS);

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String summary() {
        return "Say what a design or an array from anywhere really is";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LEVELS, REPLICATE);
    }

    @Override
    public Subject subject() {
        return Subject.DESIGN;
    }

    @Override
    public Report analyse(AnalysisRequest request) {
        Path file = request.file().orElseThrow();
        DataTable table = request.tables().readArray(file);
        List<Note> notes = new ArrayList<>(table.notes());
        List<String> names =
                table.inputColumns().stream().map(table.columns()::get).toList();
        IntStream.range(0, table.columns().size())
                .filter(j -> !table.isBookkeeping(j))
                .forEach(j -> table.whyNotNumeric(j)
                        .ifPresent(reason -> notes.add(new Note(
                                "Column " + Wording.quote(table.columns().get(j)) + " is left out, because " + reason
                                        + ".",
                                table.isText(j)))));
        int[] rows = rows(table, request.options(), notes);
        if (names.isEmpty() || rows.length == 0) {
            throw new InvalidInputException(file + " has no columns of inputs");
        }
        double[][] columns = table.inputColumns().stream()
                .map(table::finiteNumbers)
                .map(all -> IntStream.of(rows).mapToDouble(row -> all[row]).toArray())
                .toArray(double[][]::new);
        List<Axis> axes = Scales.of(names, columns, request.study().map(request.quadrat()::onCube), notes);
        Structure structure = new Structure(
                names,
                axes,
                request.options().find(LEVELS).map(levels -> ArrayChoice.eachColumn(levels, names.size())),
                notes);
        Uniformity uniformity = Uniformity.of(axes.stream().map(Axis::unit).toArray(double[][]::new), notes);

        Map<String, Value.Cell> findings = new LinkedHashMap<>();
        findings.put("runs", Value.of(rows.length));
        findings.put("columns", Value.of(names.size()));
        findings.put("latin", Value.of(structure.isLatin()));
        findings.put("strength", Value.of(structure.strength()));
        findings.put("levels", Value.of(structure.levels().toString()));
        findings.put("uDesign", Value.of(structure.isLatin() && structure.strength() > 1));
        findings.put("centeredDiscrepancy", Value.rough(uniformity.centeredDiscrepancy(), 5));
        findings.put("minDistance", Value.rough(uniformity.minDistance(), 5));
        findings.put("maxCorrelation", Value.withError(uniformity.maxCorrelation(), 1e-3));
        findings.put("firstViolation", structure.violation().map(Value::of).orElse(Value.UNKNOWN));
        return new Report(file.toString(), new Value.Fields(new LinkedHashMap<>(findings)), List.of(), notes)
                .withFigures(() -> List.of(projections(names, axes, structure)));
    }

    private static Figure projections(List<String> names, List<Axis> axes, Structure structure) {
        int n = axes.get(0).unit().length;
        int[] shown = Arrays.copyOf(Shuffle.permutation(n, RandomKey.of(0)), Math.min(n, Projections.MOST_POINTS));
        return Projections.of(
                names,
                axes.stream()
                        .limit(Projections.MOST_COLUMNS)
                        .map(axis -> IntStream.of(shown)
                                .mapToDouble(row -> axis.unit()[row])
                                .toArray())
                        .toArray(double[][]::new),
                n,
                structure.guarantees());
    }

    private static int[] rows(DataTable table, Options options, List<Note> notes) {
        double[] replicates = table.replicates();
        double chosen = options.find(REPLICATE).map(Long::doubleValue).orElse(replicates[0]);
        int[] rows = IntStream.range(0, replicates.length)
                .filter(row -> replicates[row] == chosen)
                .toArray();
        if (rows.length == 0) {
            throw new InvalidInputException("the file has no replicate " + Wording.number(chosen));
        }
        if (rows.length < replicates.length) {
            notes.add(Note.info("This is replicate " + Wording.number(chosen) + " of "
                    + DoubleStream.of(replicates).distinct().count() + "; --replicate chooses another."));
        }
        return rows;
    }
}
