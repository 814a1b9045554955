package org.quadrat.engine.offline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.table.DataTable;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;

/**
 * Which columns of a design and its results are inputs and outputs, and under which names. The two may be one table.
 *
 * @param inputs by name, in the study's order
 */
record ColumnMatcher(Map<String, Integer> inputs, Map<String, Integer> outputs, List<Note> notes) {
    /** {@code known} is the study's own problem, if it has one. */
    static ColumnMatcher of(DataTable design, DataTable results, Optional<Problem> known) {
        if (results.weightColumn().isPresent() && design.find("replicate").isEmpty()) {
            throw new InvalidInputException(results.file() + " has the columns of a design, and " + design.file()
                    + " has not; name the design first");
        }
        List<Note> notes = new ArrayList<>();
        List<String> all = known.stream()
                .flatMap(problem -> problem.response().outputs().stream())
                .map(ResponseFunction.Output::name)
                .toList();
        List<Integer> offered = candidates(design, all);
        Map<String, Integer> inputs;
        if (known.isPresent()) {
            inputs = named(design, offered, known.get().inputs().names(), "input");
        } else {
            inputs = all(
                    design,
                    design.equals(results) ? offered.subList(0, Math.max(0, offered.size() - 1)) : offered,
                    "x");
            if (design.equals(results)) {
                notes.add(Note.warning(
                        "With no study to name the inputs, only the last column is taken as an output; see --study."));
            }
        }
        List<Integer> rest = candidates(results, all).stream()
                .filter(j -> design.weightColumn().isEmpty()
                        || all.contains(results.columns().get(j))
                        || !OptionalInt.of(j).equals(results.find("weight")))
                .filter(j -> design.equals(results)
                        ? !inputs.containsValue(j)
                        : !(results.hasHeader()
                                && inputs.containsKey(results.columns().get(j))))
                .toList();
        List<String> model =
                known.map(problem -> problem.response().modelOutputs()).orElse(List.of());
        Map<String, Integer> outputs = !model.isEmpty()
                ? named(results, rest, model, "output")
                : !results.hasHeader() && all.size() == rest.size()
                        ? named(results, rest, all, "output")
                        : all(results, rest, "y");
        if (outputs.isEmpty()) {
            throw new InvalidInputException(results.file() + " has no column of outputs");
        }
        List<String> unused = IntStream.range(0, results.columns().size())
                .filter(j -> (rest.contains(j) && !outputs.containsValue(j))
                        || (results.isText(j) && !results.columns().get(j).equals("interface")))
                .mapToObj(results.columns()::get)
                .toList();
        if (!unused.isEmpty()) {
            notes.add(Note.warning("These columns of the results are not used: " + Wording.list(unused) + "."));
        }
        return new ColumnMatcher(inputs, outputs, notes);
    }

    /** The inputs of a design that comes without results. */
    static Map<String, Integer> inputsOf(DataTable design, Optional<Problem> known) {
        List<Integer> offered = candidates(design, List.of());
        return known.map(problem -> named(design, offered, problem.inputs().names(), "input"))
                .orElseGet(() -> all(design, offered, "x"));
    }

    /** Words are passed over, unless they stand where an output's numbers should. */
    private static List<Integer> candidates(DataTable table, List<String> outputs) {
        List<Integer> numeric = table.inputColumns();
        return IntStream.range(0, table.columns().size())
                .boxed()
                .filter(j ->
                        (numeric.contains(j) || outputs.contains(table.columns().get(j)))
                                && !OptionalInt.of(j).equals(RowMatcher.column(table)))
                .toList();
    }

    /** By the header; with none, or for one output alone, by position. */
    private static Map<String, Integer> named(DataTable table, List<Integer> offered, List<String> names, String kind) {

        boolean byPosition =
                offered.size() == names.size() && (!table.hasHeader() || (kind.equals("output") && names.size() == 1));
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (String name : names) {
            List<Integer> found = byPosition
                    ? List.of(offered.get(columns.size()))
                    : offered.stream()
                            .filter(j -> table.columns().get(j).equals(name))
                            .toList();
            if (found.size() != 1) {
                throw new InvalidInputException(table.file() + " must have one column of numbers for the " + kind + " "
                        + Wording.quote(name) + ", but has the columns " + Wording.list(table.columns()));
            }
            columns.put(name, found.get(0));
        }
        return columns;
    }

    private static Map<String, Integer> all(DataTable table, List<Integer> offered, String stem) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int j : offered) {
            String name = table.hasHeader()
                    ? table.columns().get(j)
                    : stem + (offered.size() == 1 && stem.equals("y") ? "" : columns.size() + 1);
            if (columns.put(name, j) != null) {
                throw new InvalidInputException(table.file() + " has two columns called " + Wording.quote(name));
            }
        }
        return columns;
    }
}
