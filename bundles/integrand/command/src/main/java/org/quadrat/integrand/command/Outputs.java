package org.quadrat.integrand.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Options;
import org.quadrat.integrand.command.printout.ColumnLocator;
import org.quadrat.integrand.command.printout.Doubts;
import org.quadrat.integrand.command.printout.Locator;
import org.quadrat.integrand.command.printout.Numbers;
import org.quadrat.integrand.command.printout.Printout;
import org.quadrat.integrand.command.printout.SeriesColumn;
import org.quadrat.lib.process.RunFailure;
import org.quadrat.lib.process.RunFolder;

/** A program's outputs, each with the file that it is in. It reads them from a run's folder. Thread-safe. */
final class Outputs {

    private final List<String> names;
    private final Map<String, Place> places;
    private final String results;
    private final boolean dakota;
    private final List<String> columns;
    private final Map<String, SeriesColumn> series = new HashMap<>();

    /** The outputs without a locator, by file. */
    private final Map<String, List<String>> sought = new LinkedHashMap<>();

    private final Map<String, Printout> printouts = new HashMap<>();

    private final Map<String, FileEnds> ends = new LinkedHashMap<>();

    /**
     * Reads the study's keys.
     *
     * @throws InvalidInputException if {@code [model.find]} is wrong
     */
    Outputs(ModelRequest request) {
        Options options = request.options();
        places = Place.all(options.find(CommandIntegrand.FIND).orElse(Map.of()));
        names = places.isEmpty() || options.has(CommandIntegrand.OUTPUTS)
                ? options.get(CommandIntegrand.OUTPUTS)
                : List.copyOf(places.keySet());
        for (String name : places.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException("find names an " + Wording.unknown("output", name, names));
            }
        }
        dakota = CommandIntegrand.isDakota(options);
        results = options.find(CommandIntegrand.RESULTS).orElse(dakota ? Dakota.RESULTS : RunFolder.PRINTED);
        columns = request.columns(names);
        names.forEach(name ->
                request.series(name).ifPresent(own -> series.put(name, new SeriesColumn(own, columnOf(name)))));
        names.stream()
                .filter(name -> locator(name).isEmpty() && !isInTable(name))
                .collect(Collectors.groupingBy(this::file, () -> sought, Collectors.toList()))
                .forEach((file, outputs) -> printouts.put(file, new Printout(outputs)));
        names.forEach(name -> ends.computeIfAbsent(file(name), FileEnds::new));
    }

    private String columnOf(String name) {
        return locator(name)
                .map(locator -> {
                    if (locator instanceof ColumnLocator column) {
                        return column.column();
                    }
                    throw new InvalidInputException("the series " + Wording.quote(name)
                            + " is read from a table, so find can give only its file and column");
                })
                .orElse(name);
    }

    /** A Dakota driver gives a series as consecutive responses instead. */
    private boolean isInTable(String name) {
        return series.containsKey(name) && !(dakota && file(name).equals(results));
    }

    /** Returns the names of the outputs, with the columns of each series in its place. */
    List<String> names() {
        return columns;
    }

    /** Returns the file that holds the outputs which have none of their own. */
    String results() {
        return results;
    }

    Set<Path> files() {
        return names.stream().map(name -> Path.of(file(name)).normalize()).collect(Collectors.toSet());
    }

    private String file(String output) {
        return Optional.ofNullable(places.get(output)).flatMap(Place::file).orElse(results);
    }

    private Optional<Locator> locator(String output) {
        return Optional.ofNullable(places.get(output)).flatMap(Place::locator);
    }

    /**
     * Returns the outputs of a run that has ended.
     *
     * @throws RunFailure if one is missing, unreadable or not finite
     */
    double[] read(Path folder, Remarks doubts) throws IOException, RunFailure {
        if (dakota && Files.isRegularFile(folder.resolve(results))) {
            DakotaResults.checkNoFailure(folder.resolve(results));
        }
        for (Map.Entry<String, FileEnds> end : ends.entrySet()) {
            Path file = folder.resolve(end.getKey());
            if (!Files.isRegularFile(file)) {
                throw new RunFailure("the program wrote no " + end.getKey());
            }
            end.getValue().check(file, doubts);
        }
        Map<String, Double> found = new HashMap<>();
        for (Map.Entry<String, Printout> printout : printouts.entrySet()) {
            String file = printout.getKey();
            List<String> outputs = sought.getOrDefault(file, List.of()).stream()
                    .flatMap(
                            name -> Optional.ofNullable(series.get(name))
                                    .map(own -> own.series().columns())
                                    .orElse(List.of(name))
                                    .stream())
                    .toList();
            double[] values = dakota && file.equals(results)
                    ? DakotaResults.read(folder.resolve(file), outputs)
                    : printout.getValue().read(folder.resolve(file), doubts);
            for (int k = 0; k < values.length; k++) {
                found.put(outputs.get(k), values[k]);
            }
        }
        for (Map.Entry<String, SeriesColumn> own : series.entrySet()) {
            double[] values =
                    isInTable(own.getKey()) ? own.getValue().read(folder.resolve(file(own.getKey()))) : new double[0];
            IntStream.range(0, values.length)
                    .forEach(i -> found.put(own.getValue().series().column(i), values[i]));
        }
        double[] values = new double[columns.size()];
        for (int k = 0; k < values.length; k++) {
            String name = columns.get(k);
            Double value = found.get(name);
            values[k] = value != null ? value : locate(folder, name, doubts);
            if (!Double.isFinite(values[k])) {
                throw new RunFailure("output " + Wording.quote(name) + " is " + Wording.number(values[k]));
            }
        }
        return values;
    }

    private double locate(Path folder, String name, Doubts doubts) throws IOException, RunFailure {
        String word;
        try {
            word = locator(name)
                    .orElseThrow()
                    .find(
                            folder.resolve(file(name)),
                            (topic, note) -> doubts.add(topic + " " + name, note.about(name)));
        } catch (RunFailure failure) {
            throw new RunFailure("cannot find " + name + " in " + file(name) + ": " + failure.getMessage());
        }
        return Numbers.of(name, word);
    }
}
