package org.quadrat.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.runner.Outpost;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.execution.ChunkLayout;
import org.quadrat.engine.execution.OutputSource;
import org.quadrat.engine.execution.RemoteEvaluator;
import org.quadrat.engine.execution.RemoteProtocol;
import org.quadrat.engine.execution.SerializedStudy;
import org.quadrat.engine.execution.Workers;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;

/** Answers the requests of a {@link RemoteEvaluator}. */
@Component
public final class RemoteEngine implements Outpost {
    private final Plugins plugins;

    @Activate
    public RemoteEngine(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public UnaryOperator<byte[]> open(byte[] bytes, Path folder) {
        try {
            SerializedStudy recipe = RemoteProtocol.read(bytes, SerializedStudy.class);
            Problem problem = Problem.of(recipe.study(folder), plugins);
            DesignMatrix points = new DesignMatrix(
                    recipe.plan(problem.inputs(), folder, plugins),
                    problem.inputs(),
                    Workers.of(Settings.NONE, plugins).threads());
            return request -> RemoteProtocol.write(
                    answer(points, problem.response(), RemoteProtocol.read(request, RemoteEvaluator.Request.class)));
        } catch (InvalidInputException | RunFailedException e) {
            return request -> RemoteProtocol.write(refusal(e, "on another machine: "));
        }
    }

    private static RemoteEvaluator.Answer answer(
            DesignMatrix points, ResponseFunction response, RemoteEvaluator.Request request) {
        int most = Math.min(request.rows(), OutputSource.blockRows(points, response));
        OutputSource source = OutputSource.here(points, response, most);
        ChunkLayout blocks =
                new ChunkLayout(points.sampling().n(), 0, points.sampling().replicates(), most);
        double[][] block = new double[response.outputCount()][most];
        double[][] outputs = new double[block.length][request.rows()];
        Map<Integer, String> failures = new HashMap<>();
        try {
            for (int done = 0, count; done < request.rows(); done += count) {
                CancelledException.check();
                int before = done;
                count = Math.min(request.rows() - done, blocks.rowsFrom(request.first() + done));
                source.outputs(request.first() + done, count, block)
                        .forEach((row, reason) -> failures.put(before + row, reason));
                for (int k = 0; k < block.length; k++) {
                    System.arraycopy(block[k], 0, outputs[k], done, count);
                }
            }
        } catch (InvalidInputException | RunFailedException e) {
            return refusal(e, "");
        }
        return new RemoteEvaluator.Answer(List.of(outputs), failures, "", false);
    }

    private static RemoteEvaluator.Answer refusal(RuntimeException failure, String context) {
        return new RemoteEvaluator.Answer(
                List.of(), Map.of(), context + failure.getMessage(), failure instanceof InvalidInputException);
    }
}
