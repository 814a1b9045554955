package org.quadrat.integrand.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** The two files of Dakota's driver protocol. */
final class Dakota {
    static final String PARAMETERS = "params.in";
    static final String RESULTS = "results.out";

    private Dakota() {}

    static void checkNames(List<String> inputs, List<String> outputs) {
        Stream.concat(inputs.stream(), outputs.stream())
                .filter(name -> !name.matches("\\S+"))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "Dakota's files cannot hold the name " + Wording.quote(name) + ", which has a blank");
                });
    }

    static String parameters(List<String> inputs, Map<String, String> values, List<String> outputs, long run) {
        StringBuilder text = new StringBuilder();
        BiConsumer<Object, String> line =
                (value, tag) -> text.append(String.format(Locale.ROOT, "%43s %s\n", value, tag));
        line.accept(inputs.size(), "variables");
        inputs.forEach(name -> line.accept(requireNonNull(values.get(name)), name));
        line.accept(outputs.size(), "functions");
        IntStream.range(0, outputs.size()).forEach(k -> line.accept(1, "ASV_" + (k + 1) + ":" + outputs.get(k)));
        line.accept(inputs.size(), "derivative_variables");
        IntStream.range(0, inputs.size()).forEach(j -> line.accept(j + 1, "DVV_" + (j + 1) + ":" + inputs.get(j)));
        line.accept(0, "analysis_components");
        line.accept(run, "eval_id");
        line.accept(0, "metadata");
        return text.toString();
    }

    /** A value for each output in order, each with a label or none. */
    static double[] results(Path file, List<String> outputs) throws IOException, RunFailure {
        List<String> words = new ArrayList<>();
        Printout.eachLine(
                file,
                line -> words.addAll(
                        line.isEmpty() || words.size() > 2 * outputs.size() ? List.of() : List.of(line.split("\\s+"))));
        if (!words.isEmpty() && words.get(0).regionMatches(true, 0, "fail", 0, 4)) {
            throw new RunFailure("the driver reports " + Wording.quote(String.join(" ", words)));
        }
        double[] values = new double[outputs.size()];
        int next = 0;
        for (int k = 0; k < values.length; k++) {
            String name = outputs.get(k);
            values[k] = (next < words.size() ? Printout.number(words.get(next++)) : OptionalDouble.empty())
                    .orElseThrow(() -> new RunFailure("its results file has no number for " + name));
            if (next < words.size()
                    && Printout.number(words.get(next)).isEmpty()
                    && outputs.contains(words.get(next++))
                    && !words.get(next - 1).equals(name)) {
                throw new RunFailure("its results file has " + words.get(next - 1) + " where " + name
                        + " belongs; list the outputs in the driver's order");
            }
        }
        if (next < words.size()) {
            throw new RunFailure("its results file has more than the " + Wording.count(values.length, "output") + " "
                    + Wording.list(outputs));
        }
        return values;
    }
}
