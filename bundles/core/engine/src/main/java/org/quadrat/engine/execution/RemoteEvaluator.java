package org.quadrat.engine.execution;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.runner.RemoteRunner;
import org.quadrat.api.runner.Runner;
import org.quadrat.api.study.Study;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;

/**
 * Runs one study's model on other machines, through a {@link RemoteRunner}. A {@link RemoteHandler} answers over there.
 * One link serves all the plans of a session, so that a cluster's queue is waited for once. Several threads may use it
 * at once.
 */
public final class RemoteEvaluator implements AutoCloseable {
    private final RemoteRunner.Link link;
    private final Blame blame;

    /**
     * Sends the study and its files.
     *
     * @param samplers those that the session may use, whose options may name files too
     * @throws InvalidInputException if the study cannot be sent, or the runner cannot work here
     */
    public RemoteEvaluator(Workers.Remote remote, Problem problem, List<Spec> samplers) {
        blame = Blame.of(Runner.ROLE, remote.runner().name());
        byte[] study = SerializedStudy.write(problem.study());
        Map<String, Path> files = files(problem, samplers);
        RemoteRunner.Parcel parcel = new RemoteRunner.Parcel() {
            @Override
            public byte[] recipe() {
                return study.clone();
            }

            @Override
            public Map<String, Path> files() {
                return files;
            }
        };
        link = blame.call(() -> remote.runner().open(parcel, remote.options()));
    }

    /** Returns the files that the model names, and any whose relative path is the text of an option. */
    private static Map<String, Path> files(Problem problem, List<Spec> samplers) {
        Study study = problem.study();
        Stream<Path> named = Stream.of(
                        study.inputs().stream().map(Input::distribution),
                        study.dependence().stream(),
                        study.integrand().stream(),
                        samplers.stream())
                .flatMap(specs -> specs)
                .flatMap(spec -> spec.values().values().stream()
                        .flatMap(List::stream)
                        .filter(text -> !new File(text).isAbsolute())
                        .map(text ->
                                new File(spec.origin().folder().toAbsolutePath().toFile(), text)))
                .filter(File::isFile)
                .map(File::toPath);
        return Stream.concat(named, problem.costly().stream().flatMap(model -> model.files().stream()))
                .collect(Collectors.toUnmodifiableMap(
                        SerializedStudy::shippedPath, file -> file, (first, second) -> first));
    }

    /** Returns how many requests can be worked on at once. */
    public int capacity() {
        return link.capacity();
    }

    /** Returns a source for which the other machines make the plan's points, so that only outputs travel. */
    public OutputSource sourceOf(Plan plan) {
        byte[] serialized = SerializedPlan.write(plan);
        return (first, rows, results) -> call(RemoteProtocol.plannedRuns(serialized, first, rows), rows, results);
    }

    /** Returns a step that sends the inputs of its runs, and gets the model's outputs. */
    public ResponseFunction.Step step() {
        return (firstRun, rows, inputs, results) ->
                call(RemoteProtocol.givenRuns(firstRun, rows, inputs), rows, results);
    }

    private Map<Integer, String> call(byte[] request, int rows, double[][] results) {
        return RemoteProtocol.readAnswer(blame.call(() -> link.call(request)), rows, results);
    }

    @Override
    public void close() {
        blame.run(link::close);
    }
}
