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
import org.quadrat.lib.worker.WorkerOptions;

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
    static final Option<String> PROTOCOL = Option.text(
                    "protocol",
                    "dakota passes a parameters file and a results file; worker starts it once, and passes lines")
            .must("be plain, dakota or worker", Set.of("plain", "dakota", "worker")::contains)
            .withDefault("plain");
    static final Option<List<String>> ORDER =
            Option.texts("order", "The order of a Dakota driver's variables: study, dakota, or a list of their names");
    static final Option<Boolean> CONSTANTS =
            Option.flag("constants", "Whether a Dakota driver gets the constants; if not given, when it names one");
    static final Option<Double> TIMEOUT = WorkerOptions.TIMEOUT;
    static final Option<Long> RETRIES = WorkerOptions.RETRIES;
    static final Option<List<String>> DEPENDS = WorkerOptions.DEPENDS;
    static final Option<List<String>> WRITES = WorkerOptions.WRITES;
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
        return request.options().get(PROTOCOL).equals("worker")
                ? WorkerCommand.model(request)
                : new CommandModel(request);
    }
}
