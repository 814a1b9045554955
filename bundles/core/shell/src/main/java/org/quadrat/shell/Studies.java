package org.quadrat.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.study.StudyReader;
import org.quadrat.lib.formula.Overrides;

/** Makes the study that a command is about, from its file and the options that override it. */
final class Studies {
    static final String OPERAND = "[STUDY]";
    static final Option<Spec> INTEGRAND =
            Option.spec("integrand", "The model, as in exp-sum:d=4; see: quadrat list integrand");

    static final Option<Path> STUDY =
            Option.path("study", "The study behind the design (default: the one that FILE.json names)");

    static final Option<String> SET =
            Option.text("set", "Change a constant, or fix an input, as in --set wall=4; may be repeated");
    static final Option<String> SCENARIO = Option.text("scenario", "Take only this one of the study's scenarios");

    /** The options that change a study's own values. */
    static final List<Option<?>> CHANGES = List.of(SET, SCENARIO);

    /** The options of every command that runs a model. */
    static final List<Option<?>> OPTIONS =
            Lists.join(List.of(List.of(INTEGRAND), CHANGES, Settings.OPTIONS, Destination.OPTIONS));

    private Studies() {}

    static Study of(Invocation invocation) {
        if (invocation.file(0).isEmpty() && !invocation.has(INTEGRAND)) {
            throw new InvalidInputException(
                    invocation.arguments().name() + " needs a study file, or a model such as --integrand ishigami");
        }
        return overridden(
                changed(
                        invocation
                                .file(0)
                                .map(invocation.services().studies()::read)
                                .orElse(Study.EMPTY),
                        invocation),
                invocation);
    }

    /** Returns the study with the scenario and the values that the options choose. */
    static Study changed(Study study, Invocation invocation) {
        return Overrides.apply(
                study,
                invocation.options().contains(SCENARIO) ? invocation.find(SCENARIO) : Optional.empty(),
                invocation.options().contains(SET) ? invocation.all(SET) : List.of());
    }

    /** The study behind the design that is the first operand, if one is known. */
    static Optional<Study> ofDesign(Invocation invocation) {
        StudyReader reader = invocation.services().studies();
        Path design = invocation.file(0).orElseThrow();
        return invocation
                .find(STUDY)
                .map(file -> reader.withCompanion(reader.read(file), design))
                .or(() -> reader.companion(design));
    }

    /** An analysis that was written for release 1.0.0 may use the name of a newer setting for something else. */
    private static boolean isSetting(Option<?> option) {
        List<Option<?>> newer = List.of(Settings.RUNS, Settings.ESTIMATOR, Settings.SURROGATE);
        return Settings.OPTIONS.stream()
                .anyMatch(setting -> newer.contains(setting)
                        ? setting == option
                        : setting.name().equals(option.name()) && setting.kind() == option.kind());
    }

    static Study overridden(Study study, Invocation invocation) {
        Settings settings = Settings.NONE;
        // An analysis may declare a setting with a summary or default of its own.
        for (Option<?> option :
                invocation.options().stream().filter(Studies::isSetting).toList()) {
            for (String text : invocation.arguments().values().getOrDefault(option.name(), List.of())) {
                settings = settings.with(
                        option.name(), List.of(text), invocation.arguments().origin());
            }
        }
        return invocation
                .find(INTEGRAND)
                .map(study::withIntegrand)
                .orElse(study)
                .withSettings(settings);
    }
}
