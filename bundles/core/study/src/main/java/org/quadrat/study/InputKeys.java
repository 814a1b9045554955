package org.quadrat.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Description;
import org.quadrat.api.study.Formula;
import org.quadrat.api.study.Study;
import org.quadrat.lib.formula.Program;
import org.tomlj.TomlTable;

/** Reads the inputs of a study file, and what its inputs and outputs are called. */
final class InputKeys {
    private static final List<String> OF_AN_OUTPUT = List.of("formula", "label", "unit", "report");

    private InputKeys() {}

    static Study plusInputs(Study study, TomlFile file, TomlFile.Entry section) {
        List<TomlFile.Entry> entries = file.entries(section);
        return study.plusInputs(
                        entries.stream().map(entry -> input(file, entry, study)).toList())
                .plusDescriptions(descriptions(file, entries));
    }

    static Study plusOutputs(Study study, TomlFile file, TomlFile.Entry section) {
        List<TomlFile.Entry> entries = file.entries(section);
        List<Formula> formulas = new ArrayList<>();
        for (TomlFile.Entry entry : entries) {
            Optional<TomlFile.Entry> formula = Optional.of(entry);
            if (entry.value() instanceof TomlTable) {
                requireKeys(file, entry, OF_AN_OUTPUT);
                formula = key(file, entry, "formula");
            }
            formula.ifPresent(text -> formulas.add(new Formula(entry.key(), text.formula(), entry.origin())));
        }
        return study.plusFormulas(formulas).plusDescriptions(descriptions(file, entries));
    }

    /** Returns an input, which is a table with its distribution or else a formula. */
    static Input input(TomlFile file, TomlFile.Entry entry, Study study) {
        if (entry.value() instanceof String formula) {
            return Input.derived(entry.key(), formula, entry.origin());
        }
        if (!(entry.value() instanceof TomlTable)) {
            throw entry.mustBe(
                    "a distribution, as in { dist = \"normal\", mean = 0, sd = 1 }, or a formula in quotes; a fixed value goes under [constants]");
        }
        Optional<TomlFile.Entry> formula = key(file, entry, "formula")
                .filter(any -> key(file, entry, "dist").isEmpty());
        if (formula.isPresent()) {
            requireKeys(file, entry, OF_AN_OUTPUT.subList(0, 3));
            return Input.derived(entry.key(), formula.get().formula(), entry.origin());
        }
        return new Input(entry.key(), withLabels(TomlStudyReader.spec(entry, file.entries(entry), "dist"), study));
    }

    /** The values of a categorical input are its labels if they are all words that name no constant. */
    private static Spec withLabels(Spec spec, Study study) {
        List<String> values = spec.values().getOrDefault("values", List.of());
        Program constants = new Program(study.constants());
        return spec.name().equals("categorical")
                        && values.size() > 1
                        && !spec.values().containsKey(Input.LABELS.name())
                        && values.stream().allMatch(text -> isWord(text, constants))
                ? spec.without("values").with(Input.LABELS.name(), values)
                : spec;
    }

    private static boolean isWord(String text, Program constants) {
        try {
            return constants.constantValue(text).isEmpty();
        } catch (InvalidInputException noFormula) {
            return true;
        }
    }

    private static Optional<TomlFile.Entry> key(TomlFile file, TomlFile.Entry table, String key) {
        return file.entries(table).stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst();
    }

    private static void requireKeys(TomlFile file, TomlFile.Entry table, List<String> known) {
        file.entries(table).stream()
                .filter(entry -> !known.contains(entry.key()))
                .findFirst()
                .ifPresent(entry -> {
                    throw entry.origin()
                            .error(Wording.quote(table.key()) + ": " + Wording.unknown("key", entry.key(), known));
                });
    }

    private static Map<String, Description> descriptions(TomlFile file, List<TomlFile.Entry> entries) {
        Map<String, Description> descriptions = new LinkedHashMap<>();
        for (TomlFile.Entry entry : entries) {
            if (entry.value() instanceof TomlTable table
                    && Stream.of("label", "unit", "report").anyMatch(table.keySet()::contains)) {
                UnaryOperator<String> text = name -> key(file, entry, name)
                        .map(own -> own.scalar(own.value()).strip())
                        .orElse("");
                Optional<TomlFile.Entry> report = key(file, entry, "report");
                if (report.filter(flag -> !(flag.value() instanceof Boolean)).isPresent()) {
                    throw report.get().mustBe("true or false, without quotes");
                }
                descriptions.put(
                        entry.key(),
                        new Description(
                                text.apply("label"),
                                text.apply("unit"),
                                !text.apply("report").equals("false")));
            }
        }
        return descriptions;
    }
}
