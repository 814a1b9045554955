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

/** Makes the study that a command is about, from its file and the options that override it. */
final class Studies {
    static final String OPERAND = "[STUDY]";
    static final Option<Spec> INTEGRAND =
            Option.spec("integrand", "The model, as in exp-sum:d=4; see: quadrat list integrand");

    static final Option<Path> STUDY =
            Option.path("study", "The study behind the design (default: the one that FILE.json names)");

    /** The options of every command that runs a model. */
    static final List<Option<?>> OPTIONS =
            Lists.join(List.of(List.of(INTEGRAND), Settings.OPTIONS, Destination.OPTIONS));

    private Studies() {}

    static Study of(Invocation invocation) {
        if (invocation.file(0).isEmpty() && !invocation.has(INTEGRAND)) {
            throw new InvalidInputException(
                    invocation.arguments().name() + " needs a study file, or a model such as --integrand ishigami");
        }
        return overridden(
                invocation.file(0).map(invocation.services().studies()::read).orElse(Study.EMPTY), invocation);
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
