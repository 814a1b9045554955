package org.quadrat.engine.execution;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.runner.RemoteRunner;
import org.quadrat.api.runner.Runner;
import org.quadrat.api.study.Study;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.problem.Problem;

/** A plan's runs on other machines. Only the runs' numbers go there, and only their outputs come back. */
public final class RemoteEvaluator implements AutoCloseable {
    private final RemoteRunner.Link link;
    private final Blame blame;

    /** Some consecutive runs, counted from 0. */
    public record Request(long first, int rows) implements Serializable {}

    /** Their outputs, and the model's reasons for failed runs; or else what has stopped the study. */
    public record Answer(List<double[]> outputs, Map<Integer, String> failures, String error, boolean badInput)
            implements Serializable {}

    public RemoteEvaluator(Workers.Remote remote, Problem problem, Plan plan) {
        blame = Blame.of(Runner.ROLE, remote.runner().name());
        byte[] recipe = RemoteProtocol.write(SerializedStudy.of(problem.study(), plan));
        Map<String, Path> files = files(problem, plan);
        link = blame.call(() -> remote.runner()
                .open(
                        new RemoteRunner.Parcel() {
                            @Override
                            public byte[] recipe() {
                                return recipe.clone();
                            }

                            @Override
                            public Map<String, Path> files() {
                                return files;
                            }
                        },
                        remote.options()));
    }

    /** Those that the model names, and any that an option's text is the relative path of. */
    private static Map<String, Path> files(Problem problem, Plan plan) {
        Study study = problem.study();
        Stream<Path> named = Stream.of(
                        study.inputs().stream().map(Input::distribution),
                        study.dependence().stream(),
                        study.integrand().stream(),
                        Stream.of(plan.sampling().sampler()))
                .flatMap(specs -> specs)
                .flatMap(spec -> spec.values().values().stream()
                        .flatMap(List::stream)
                        .filter(text -> !new File(text).isAbsolute())
                        .map(text ->
                                new File(spec.origin().folder().toAbsolutePath().toFile(), text)))
                .filter(File::isFile)
                .map(File::toPath);
        return Stream.concat(named, problem.costly().stream().flatMap(model -> model.files().stream()))
                .collect(
                        Collectors.toUnmodifiableMap(SerializedStudy::shipped, file -> file, (first, second) -> first));
    }

    public int capacity() {
        return link.capacity();
    }

    /** As a {@link OutputSource}; fewer columns than there are outputs get the first. */
    public Map<Integer, String> outputs(long first, int rows, double[][] results) {
        Answer answer = RemoteProtocol.read(
                blame.call(() -> link.call(RemoteProtocol.write(new Request(first, rows)))), Answer.class);
        if (!answer.error().isEmpty()) {
            throw answer.badInput()
                    ? new InvalidInputException(answer.error())
                    : new RunFailedException(answer.error());
        }
        for (int k = 0; k < results.length; k++) {
            System.arraycopy(answer.outputs().get(k), 0, results[k], 0, rows);
        }
        return answer.failures();
    }

    @Override
    public void close() {
        blame.run(link::close);
    }
}
