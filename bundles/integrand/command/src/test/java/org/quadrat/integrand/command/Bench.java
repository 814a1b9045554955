package org.quadrat.integrand.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrat.api.Note;
import org.quadrat.api.Origin;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;

/** Builds command models in a folder, and runs them. It starts with one input x and one output y. */
final class Bench {
    private final Path folder;
    private final Map<String, Double> constants = new LinkedHashMap<>();
    private List<Input> inputs = List.of(Input.uniform("x", 0, 1));
    private Spec spec;

    Bench(Path folder) {
        this.folder = folder;
        spec = Spec.parse("command:folder=runs", new Origin("s.toml:1", folder));
    }

    Bench with(String key, String... values) {
        spec = spec.with(key, List.of(values));
        return this;
    }

    /** Makes the command a shell script, which gets x as $1. */
    Bench script(String text) {
        return with("command", "sh", "-c", text, "sh", "${x}");
    }

    Bench constant(String name, double value) {
        constants.put(name, value);
        return this;
    }

    Bench inputs(Input... given) {
        inputs = List.of(given);
        return this;
    }

    Bench file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    Bench program(String name, String script) throws IOException {
        file(name, "#!/bin/sh\n" + script + "\n");
        assertThat(folder.resolve(name).toFile().setExecutable(true)).isTrue();
        return this;
    }

    CostlyModel model() {
        Integrand integrand = new CommandIntegrand();
        return (CostlyModel)
                integrand.create(new ModelRequest(Options.of(integrand.options(), spec), inputs, constants));
    }

    /** Returns the outputs of a run that must succeed. */
    static List<Double> outputs(CostlyModel model, double... point) {
        Batch batch = run(model, point);
        assertThat(batch.failures()).isEmpty();
        return IntStream.range(0, model.outputs().size())
                .mapToObj(k -> batch.output(k)[0])
                .toList();
    }

    /** Returns the message of a run that must fail. */
    static String failure(CostlyModel model, double... point) {
        Batch batch = run(model, point);
        assertThat(batch.failures()).hasSize(1);
        return batch.failures().get(0);
    }

    static List<String> warnings(CostlyModel model) {
        return model.notes().stream().filter(Note::warning).map(Note::text).toList();
    }

    private static Batch run(CostlyModel model, double... point) {
        double[][] columns =
                Arrays.stream(point).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        Batch batch = new Batch(7, 1, columns, new double[model.outputs().size()][1]);
        model.evaluate(batch);
        return batch;
    }
}
