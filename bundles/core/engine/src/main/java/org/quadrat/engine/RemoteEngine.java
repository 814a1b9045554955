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

/** Answers the requests of a {@link Shipment}. */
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
            Recipe recipe = Wire.read(bytes, Recipe.class);
            Problem problem = Problem.of(recipe.study(folder), plugins);
            Points points = new Points(
                    recipe.plan(problem.inputs(), folder, plugins),
                    problem.inputs(),
                    Workers.of(Settings.NONE, plugins).threads());
            return request ->
                    Wire.write(answer(points, problem.response(), Wire.read(request, Shipment.Request.class)));
        } catch (InvalidInputException | RunFailedException e) {
            return request -> Wire.write(refusal(e, "on another machine: "));
        }
    }

    private static Shipment.Answer answer(Points points, Response response, Shipment.Request request) {
        int most = Math.min(request.rows(), Source.blockRows(points, response));
        Source source = Source.here(points, response, most);
        Tiling blocks = new Tiling(points.sampling().n(), 0, points.sampling().replicates(), most);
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
        return new Shipment.Answer(List.of(outputs), failures, "", false);
    }

    private static Shipment.Answer refusal(RuntimeException failure, String context) {
        return new Shipment.Answer(
                List.of(), Map.of(), context + failure.getMessage(), failure instanceof InvalidInputException);
    }
}
