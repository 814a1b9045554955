package org.quadrat.integrand.python;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Signature;
import org.quadrat.lib.process.Programs;
import org.quadrat.lib.worker.ScriptIntegrand;
import org.quadrat.lib.worker.ScriptText;

/** A function in a Python file as the model. */
@Component(service = Integrand.class)
public final class PythonIntegrand extends ScriptIntegrand {
    private static final Pattern DEFINITION = Pattern.compile("(?m)^def\\s+([\\p{L}\\p{N}_]+)\\s*\\(");

    /** The start of what a function returns, up to the bracket that opens several values. */
    private static final Pattern RESULT = Pattern.compile(
            "\\breturn\\b[ \\t]*(?:\\{|dict\\(|[(\\[](?=[^\\n]*[)\\]][ \\t]*(?:\\n|$)|[ \\t]*\\n)(?![^()\\n]*\\)[ \\t]*[^ \\t\\n]))?");

    @Override
    public String name() {
        return "python";
    }

    @Override
    public String summary() {
        return "A function in a Python file, which is loaded once for each thread";
    }

    @Override
    protected String driver() {
        return "quadrat_driver.py";
    }

    /** A script that draws a plot must not wait for its window to be closed. */
    @Override
    protected Map<String, String> environment() {
        return Map.of("MPLBACKEND", "Agg");
    }

    /**
     * Takes the active virtual environment, or else the nearest one in or above the script's folder, or else the PATH's
     * Python.
     */
    @Override
    protected Optional<Path> usualInterpreter(Path folder) {
        Stream<Path> active = Stream.ofNullable(System.getenv("VIRTUAL_ENV"))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
        Stream<Path> near = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .flatMap(parent -> Stream.of(".venv", "venv", "env").map(parent::resolve))
                .filter(each -> Files.isRegularFile(each.resolve("pyvenv.cfg")));
        Stream<String> inEnvironments = Stream.concat(active, near)
                .flatMap(environment -> Stream.of("bin/python", "Scripts/python")
                        .map(name -> environment.resolve(name).toString()));
        return Stream.concat(inEnvironments, Stream.of("python3", "python"))
                .flatMap(name -> Programs.find(name, folder).stream())
                .findFirst();
    }

    @Override
    public Optional<Signature> signature(Path file, Optional<String> function) {
        return Optional.of(file)
                .filter(any -> file.toString().toLowerCase(Locale.ROOT).endsWith(".py"))
                .map(script -> new ScriptText(script).signature(function, DEFINITION, RESULT));
    }
}
