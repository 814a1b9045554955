package org.quadrat.engine.offline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;
import org.quadrat.api.table.MatchedColumns;
import org.quadrat.engine.problem.InputValues;
import org.quadrat.engine.problem.JointDistribution;
import org.quadrat.engine.problem.Problem;

/**
 * Decides which columns of a design and its results are inputs and outputs, and under which names. The two may be one
 * table. Whatever it has assumed or left out goes into its notes.
 */
final class ColumnMatcher {
    private final DataTable design;
    private final Optional<Problem> known;
    private final Map<String, Double> constants;
    private final List<Note> notes = new ArrayList<>();
    private final Map<String, Integer> inputs;

    /**
     * Matches the inputs.
     *
     * @param known the study's own problem, if it has inputs
     * @param withOutputs whether the design's table holds the results too
     * @throws InvalidInputException if an input has no column, or its column has a value that it cannot take
     */
    ColumnMatcher(DataTable design, Study study, Optional<Problem> known, boolean withOutputs) {
        this.design = design;
        this.known = known;
        constants = study.constants();
        notes.addAll(design.notes());
        List<Integer> offered = offered(design, List.of());
        if (known.isPresent()) {
            JointDistribution joint = known.get().inputs();
            if (!design.hasHeader() && !withOutputs && offered.size() > joint.size()) {
                throw new InvalidInputException(
                        design.file() + " has no header, and " + offered.size() + " columns for "
                                + Wording.count(joint.size(), "input") + "; add a first line with the columns' names");
            }
            inputs = accept(MatchedColumns.of(design, offered, joint.names(), "input"));
            for (int j = 0; j < joint.size(); j++) {
                InputValues.requirePossible(
                        design, requireNonNull(inputs.get(joint.names().get(j))), joint, j);
            }
        } else if (withOutputs) {
            inputs = underOwnNames(design, offered.subList(0, Math.max(0, offered.size() - 1)), "x");
            notes.add(Note.warning(
                    "With no study to name the inputs, only the last column is taken as an output; see --study."));
        } else {
            inputs = underOwnNames(design, offered, "x");
        }
    }

    /** Returns the inputs' columns by name, in the study's order. */
    Map<String, Integer> inputs() {
        return inputs;
    }

    List<Note> notes() {
        return List.copyOf(notes);
    }

    /**
     * Matches the outputs, and returns their columns by name.
     *
     * @throws InvalidInputException if there is none, or an output of the model has no column
     */
    Map<String, Integer> outputs(DataTable results) {
        boolean oneTable = design.equals(results);
        List<String> declared = known.map(problem -> problem.response().names()).orElse(List.of());
        IntPredicate repeatsDesign = j -> oneTable
                ? inputs.containsValue(j)
                : results.hasHeader()
                        && (inputs.containsKey(results.columns().get(j)) || isWeight(results, j, declared));
        Map<String, Integer> outputs = matchOutputs(
                results,
                offered(results, declared).stream()
                        .filter(repeatsDesign.negate()::test)
                        .toList(),
                declared);
        if (!oneTable) {
            notes.addAll(results.notes());
            explainUnused(design, inputs::containsValue, "the study has no input of that name");
        }
        explainUnused(
                results, repeatsDesign.or(outputs::containsValue), "the study's model has no output of that name");
        if (outputs.isEmpty()) {
            throw new InvalidInputException(results.file() + " has no column of outputs. "
                    + notes.stream().filter(Note::warning).map(Note::text).collect(Collectors.joining(" ")));
        }
        return outputs;
    }

    private boolean isWeight(DataTable results, int column, List<String> declared) {
        return design.weightColumn().isPresent()
                && !declared.contains(results.columns().get(column))
                && results.find("weight").equals(OptionalInt.of(column));
    }

    private Map<String, Integer> matchOutputs(DataTable results, List<Integer> offered, List<String> declared) {
        List<String> ofModel =
                known.map(problem -> problem.response().modelOutputs()).orElse(List.of());
        if (ofModel.isEmpty()) {
            return !results.hasHeader() && !offered.isEmpty() && declared.size() == offered.size()
                    ? accept(MatchedColumns.of(results, offered, declared, "output"))
                    : underOwnNames(results, offered, "y");
        }
        if (!results.hasHeader() && offered.size() > ofModel.size()) {
            throw new InvalidInputException(results.file() + " has no header, and " + offered.size() + " columns for "
                    + Wording.count(ofModel.size(), "output") + "; add a first line with the columns' names");
        }
        if (results.hasHeader()
                && ofModel.size() == 1
                && offered.size() == 1
                && !declared.contains(results.columns().get(offered.get(0)))) {
            notes.add(Note.warning(results.file() + " has no column " + Wording.quote(ofModel.get(0))
                    + ", so its only column of results, "
                    + Wording.quote(results.columns().get(offered.get(0)))
                    + ", was taken for that output. If that is right, rename the column."));
            return Map.of(ofModel.get(0), offered.get(0));
        }
        return accept(MatchedColumns.of(results, offered, ofModel, "output"));
    }

    private Map<String, Integer> accept(MatchedColumns matched) {
        notes.addAll(matched.notes());
        return matched.columns();
    }

    /**
     * Returns the columns that may be inputs or outputs. One that bears an output's name is offered whatever it holds.
     */
    private List<Integer> offered(DataTable table, List<String> outputs) {
        List<Integer> numeric = table.inputColumns();
        return IntStream.range(0, table.columns().size())
                .filter(j ->
                        (numeric.contains(j) || outputs.contains(table.columns().get(j)))
                                && !table.runColumn().equals(OptionalInt.of(j))
                                && !isConstant(table, j)
                                && !isDerived(table, j))
                .boxed()
                .toList();
    }

    /** Derived inputs are worked out again from the others. */
    private boolean isDerived(DataTable table, int column) {
        return table.hasHeader()
                && known.filter(problem -> problem.inputs()
                                .derived()
                                .names()
                                .contains(table.columns().get(column)))
                        .isPresent();
    }

    private boolean isConstant(DataTable table, int column) {
        return table.hasHeader()
                && constants.containsKey(table.columns().get(column))
                && table.whyNotNumeric(column).isEmpty();
    }

    /** Gives the reason for each column that is left out, and checks those that repeat a constant of the study. */
    private void explainUnused(DataTable table, IntPredicate used, String usualReason) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        OptionalInt weights = table.weightColumn();
        for (int j = 0; j < table.columns().size(); j++) {
            if (isConstant(table, j)) {
                compareWithConstant(table, j);
            } else if (!used.test(j)
                    && !isDerived(table, j)
                    && !table.isBookkeeping(j)
                    && !weights.equals(OptionalInt.of(j))) {
                byReason.computeIfAbsent(table.whyNotNumeric(j).orElse(usualReason), reason -> new ArrayList<>())
                        .add(Wording.quote(table.columns().get(j)));
            }
        }
        byReason.forEach((reason, names) -> notes.add(Note.warning(
                names.size() == 1
                        ? "The column " + names.get(0) + " of " + table.file() + " is not used, because " + reason + "."
                        : "The columns " + Wording.list(names) + " of " + table.file()
                                + " are not used. The reason for each is that " + reason + ".")));
    }

    private void compareWithConstant(DataTable table, int column) {
        String name = table.columns().get(column);
        double constant = requireNonNull(constants.get(name));
        double[] values = table.numbers(column);
        IntStream.range(0, values.length)
                .filter(row -> Math.abs(values[row] - constant) > 1e-4 * Math.abs(constant))
                .findFirst()
                .ifPresent(row -> notes.add(Note.warning(table.place(row) + ": " + name + " is "
                        + Wording.number(values[row]) + ", but the study's constant is " + Wording.number(constant)
                        + ". The column is not used, and formulas use the study's value.")));
    }

    private static Map<String, Integer> underOwnNames(DataTable table, List<Integer> offered, String stem) {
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
