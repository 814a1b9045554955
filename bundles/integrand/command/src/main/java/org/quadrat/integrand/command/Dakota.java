package org.quadrat.integrand.command;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** Gives a driver what Dakota gives it: a parameters file, two arguments and an environment. */
record Dakota(DakotaVariables variables, Outputs outputs, Path study, Placeholders placeholders) {
    static final String PARAMETERS = "params.in";
    static final String RESULTS = "results.out";

    Dakota {
        Stream.concat(variables.names().stream(), outputs.names().stream())
                .filter(name -> !name.matches("\\S+"))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "Dakota's files cannot hold the name " + Wording.quote(name) + ", which has a blank");
                });
    }

    /** Writes a run's parameters file, and adds the arguments and the environment to its command. */
    void prepare(ProcessBuilder builder, Path folder, long run, Map<String, Double> values) throws IOException {
        Files.writeString(folder.resolve(PARAMETERS), parameters(run, values));
        builder.command().addAll(List.of(PARAMETERS, outputs.results()));
        Map<String, String> environment = builder.environment();
        environment.put("DAKOTA_PARAMETERS_FILE", PARAMETERS);
        environment.put("DAKOTA_RESULTS_FILE", outputs.results());
        environment.put(
                "PATH",
                String.join(
                        File.pathSeparator,
                        folder.toString(),
                        ".",
                        study.toString(),
                        environment.getOrDefault("PATH", "/usr/bin:/bin")));
    }

    private String parameters(long run, Map<String, Double> values) {
        StringBuilder text = new StringBuilder();
        BiConsumer<Object, String> line =
                (value, tag) -> text.append(String.format(Locale.ROOT, "%43s %s\n", value, tag));
        Map<String, Integer> positions = new HashMap<>();
        line.accept(variables.names().size(), "variables");
        for (String name : variables.names()) {
            line.accept(placeholders.text(name, requireNonNull(values.get(name))), name);
            positions.put(name, positions.size() + 1);
        }
        List<String> functions = outputs.names();
        line.accept(functions.size(), "functions");
        IntStream.range(0, functions.size()).forEach(k -> line.accept(1, "ASV_" + (k + 1) + ":" + functions.get(k)));
        List<String> derivatives = variables.derivatives();
        line.accept(derivatives.size(), "derivative_variables");
        IntStream.range(0, derivatives.size())
                .forEach(j -> line.accept(
                        requireNonNull(positions.get(derivatives.get(j))),
                        "DVV_" + (j + 1) + ":" + derivatives.get(j)));
        line.accept(0, "analysis_components");
        line.accept(run, "eval_id");
        line.accept(0, "metadata");
        return text.toString();
    }
}
