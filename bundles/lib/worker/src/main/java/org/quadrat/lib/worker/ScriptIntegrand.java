package org.quadrat.lib.worker;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.lib.process.Programs;

/**
 * A function in a script as the model. A small driver of ours, in the script's language, loads it and serves as the
 * worker.
 */
public abstract class ScriptIntegrand implements Integrand {
    private static final Option<Path> FILE = Option.path("file", "The script that defines the function");
    private static final Option<String> FUNCTION = Option.text(
                    "function", "The function; it gets the inputs and constants that its signature names")
            .withDefault("model");
    private static final Option<Boolean> VECTORIZED =
            Option.flag("vectorized", "Whether it takes arrays, with an entry for each run");
    private static final Option<String> INTERPRETER =
            Option.text("interpreter", "The program that runs the script (default: the usual one)");

    /** Returns the name of the driver, which is a resource beside the subclass. */
    protected abstract String driver();

    /** Returns the interpreter that a user would expect for a script in this folder, if there is one. */
    protected abstract Optional<Path> usualInterpreter(Path folder);

    /** Returns variables that the interpreter gets unless the user has set them. */
    protected Map<String, String> environment() {
        return Map.of();
    }

    @Override
    public final List<Option<?>> options() {
        return List.of(
                FILE,
                FUNCTION,
                WorkerOptions.OUTPUTS,
                VECTORIZED,
                INTERPRETER,
                WorkerOptions.TIMEOUT,
                WorkerOptions.RETRIES,
                WorkerOptions.DEPENDS,
                WorkerOptions.WRITES);
    }

    @Override
    public final Model create(ModelRequest request) {
        return new ProgramModel(request, new Script(request));
    }

    private final class Script implements WorkerProgram {
        private final Options options;
        private final Path study;
        private final Path file;
        private final Path folder;

        Script(ModelRequest request) {
            options = request.options();
            study = ProgramModel.folderOf(request);
            file = options.get(FILE).toAbsolutePath().normalize();
            folder = requireNonNullElse(file.getParent(), file);
        }

        @Override
        public Launch launch() {
            if (!Files.isRegularFile(file)) {
                throw new InvalidInputException("there is no file " + file);
            }
            Optional<String> named = options.find(INTERPRETER);
            Path interpreter = named.map(name -> Programs.find(name, study))
                    .orElseGet(() -> usualInterpreter(folder))
                    .orElseThrow(() -> new InvalidInputException(
                            named.map(name -> "there is no interpreter " + Wording.quote(name))
                                            .orElse("no interpreter for " + name() + " was found on the PATH")
                                    + "; install it, or give its path as interpreter under [model]"));
            return new Launch(
                    List.of(
                            interpreter.toString(),
                            Launch.SCRATCH + "/" + driver(),
                            file.toString(),
                            options.get(FUNCTION),
                            options.get(VECTORIZED).toString(),
                            study.toString()),
                    folder,
                    Map.of(driver(), Launch.Content.of(ScriptIntegrand.this.getClass(), driver())),
                    environment());
        }

        @Override
        public List<String> identity() {
            return List.of(
                    name(), options.get(FUNCTION), options.get(VECTORIZED).toString());
        }

        @Override
        public List<Path> sources() {
            return List.of(file);
        }

        /** Returns the other scripts beside it. */
        @Override
        public List<Path> likelySources() {
            String extension = driver().substring(driver().lastIndexOf('.')).toLowerCase(Locale.ROOT);
            return Stream.ofNullable(folder.toFile().list())
                    .flatMap(Stream::of)
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension))
                    .sorted()
                    .map(folder::resolve)
                    .toList();
        }

        @Override
        public boolean namesItsConstants() {
            return true;
        }
    }
}
