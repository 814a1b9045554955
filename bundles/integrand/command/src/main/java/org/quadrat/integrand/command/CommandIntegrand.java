package org.quadrat.integrand.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;

/** Another program as the model. */
@Component
public final class CommandIntegrand implements Integrand {
    static final Option<List<String>> COMMAND = Option.texts(
            "command",
            "The program and its arguments; ${name} is an input or constant, ${run} the run, ${study} the study's folder");
    static final Option<List<String>> OUTPUTS = Option.texts("outputs", "What it prints, in order or as name = value")
            .withDefault("y");
    static final Option<List<String>> TEMPLATES = Option.texts(
            "templates", "Files or folders that are copied into the run's folder, with the placeholders filled in");
    static final Option<String> RESULTS =
            fileInRunFolder("results", "Read the outputs from this file in the run's folder");
    static final Option<Map<String, List<String>>> FIND = Option.table(
            "find", "Where each output is, as in find.NAME.anchor=TEXT: by a pattern, anchor, column, path or file");
    static final Option<String> PROTOCOL = Option.text("protocol", "dakota passes a parameters file and a results file")
            .must("be plain or dakota", Set.of("plain", "dakota")::contains)
            .withDefault("plain");
    static final Option<List<String>> ORDER =
            Option.texts("order", "The order of a Dakota driver's variables: study, dakota, or a list of their names");
    static final Option<Boolean> CONSTANTS =
            Option.flag("constants", "Whether a Dakota driver gets the constants; if not given, when it names one");
    static final Option<Double> TIMEOUT =
            Option.positive("timeout", "Seconds after which a run is ended (default: never)");
    static final Option<Long> RETRIES = Option.whole("retries", "Further attempts at a run that fails", 0, 1000)
            .withDefault("0");
    static final Option<List<String>> DEPENDS =
            Option.texts("depends", "Other files or folders that it reads; a change in them makes stored runs stale");
    static final Option<List<String>> WRITES =
            Option.texts("writes", "Files or folders that it only writes to; a change in them does not count");
    static final Option<Path> FOLDER =
            Option.path("folder", "Where the runs' folders are made (default: the temporary folder)");

    /** Creates an option that names a file within a run's folder. */
    static Option<String> fileInRunFolder(String key, String summary) {
        return Option.text(key, summary)
                .must(
                        "be a name inside the run's folder",
                        name -> !name.isBlank() && !name.matches("[/\\\\].*|.:.*|.*\\.\\..*"));
    }

    static boolean isDakota(Options options) {
        return options.get(PROTOCOL).equals("dakota");
    }

    @Override
    public String name() {
        return "command";
    }

    @Override
    public String summary() {
        return "Another program, started once for each run";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                COMMAND, OUTPUTS, TEMPLATES, RESULTS, FIND, PROTOCOL, ORDER, CONSTANTS, TIMEOUT, RETRIES, DEPENDS,
                WRITES, FOLDER);
    }

    @Override
    public Model create(ModelRequest request) {
        for (Option<?> option : List.of(ORDER, CONSTANTS)) {
            if (request.options().has(option) && !isDakota(request.options())) {
                throw new InvalidInputException(option.name() + " applies only with protocol = \"dakota\"");
            }
        }
        return new CommandModel(request);
    }
}
